"""The marking of a class's hand-ins, with its zips, its list and its gradebook."""
