format: jb-book
root: book/welcome
parts:
  - caption: The tool
    chapters:
      - file: notebooks/01-interest
      - file: notebooks/02-annuities
      - file: notebooks/03-financial-sequence
  - caption: Borrowing
    chapters:
      - file: notebooks/04-loans
      - file: notebooks/05-loans-in-practice
      - file: notebooks/06-bond-issues
      - file: notebooks/07-redemption-and-prizes
      - file: notebooks/08-advance-and-zero-coupons
  - caption: Saving
    chapters:
      - file: notebooks/09-guarantee-capital
      - file: notebooks/10-capitalization-premiums
      - file: notebooks/11-capitalization-reserves
      - file: notebooks/12-force-of-interest
      - file: notebooks/13-two-rate-regime
  - caption: Risk
    chapters:
      - file: notebooks/14-life-insurance
      - file: notebooks/15-insured-loans
      - file: notebooks/16-limits-of-cover
  - caption: All of it
    chapters:
      - file: notebooks/17-one-sequence
  - caption: At the bank
    chapters:
      - file: notebooks/18-dates-and-discount
      - file: notebooks/19-rate-and-term
      - file: notebooks/20-mortgages-and-leases
  - caption: In the market
    chapters:
      - file: notebooks/21-bonds
      - file: notebooks/22-term-structure
      - file: notebooks/23-duration
      - file: notebooks/24-immunization
  - caption: For the exams
    chapters:
      - file: notebooks/25-more-annuities
      - file: notebooks/26-financial-operations
      - file: notebooks/27-projects-and-depreciation
  - caption: Practice
    chapters:
      - file: book/today
      - file: book/routes
      - file: book/progress
      - file: book/assignment
      - file: book/exam
      - file: book/solver
      - file: book/formulas
      - file: book/calculator
  - caption: Reference
    chapters:
      - file: book/notation
      - file: book/glossary
      - file: book/errata
      - file: book/source-map
      - file: book/references
      - file: book/teachers
      - file: book/course
      - file: book/class
      - file: book/homework
      - file: book/accessibility
      - file: book/api
