// Which exercises make a paper: spread over the chapters and topics, mixed in kind, and with few warm-ups.

export function chooseQuestions(exercises, length) {
  const SHORTEST_WITH_A_PROBLEM = 3;
  const mostProblems = length < SHORTEST_WITH_A_PROBLEM ? 0 : Math.ceil(length / 5);
  const mostWarmUps = Math.floor(length / 5);
  const left = exercises.map((exercise) => ({ ...exercise, source: exercise.topic ?? exercise.chapter, luck: Math.random() }));
  const chosen = [];
  const sharing = (field, exercise) => chosen.filter((other) => other[field] === exercise[field]).length;

  // A course's topics take turns by their weights. Each starts at a random point, so that a light one is sometimes asked.
  const starts = new Map(left.filter(({ weighed }) => weighed).map(({ weighed, luck }) => [weighed.id, luck]));
  const heaviest = Math.max(...left.map(({ weighed }) => weighed?.weight ?? 0)); // what is off the course is one more topic
  function turnOf({ weighed }) {
    const asked = chosen.filter((other) => other.weighed?.id === weighed?.id).length;
    return starts.size && (asked + (starts.get(weighed?.id) ?? 0.5)) / (weighed?.weight ?? heaviest);
  }

  // In order of weight: each reason counts only between exercises that tie on those before it.
  function reasonsAgainst(exercise) {
    const isProblem = exercise.kind === "parts";
    return [
      !chosen.length && mostProblems > 0 && !isProblem,
      exercise.level === "warm-up" && sharing("level", exercise) >= mostWarmUps,
      isProblem && sharing("kind", exercise) >= mostProblems,
      turnOf(exercise),
      sharing("source", exercise),
      Math.floor(sharing("kind", exercise) / (exercise.kind === "number" ? 2 : 1)), // the commonest in an exam
      exercise.luck,
    ];
  }

  function betterFirst(one, other) {
    const against = reasonsAgainst(other);
    return reasonsAgainst(one).map((reason, n) => reason - against[n]).find(Boolean) ?? 0;
  }

  while (chosen.length < length && left.length) chosen.push(left.sort(betterFirst).shift());

  // As an exam is set: from easy to hard, with the long problems last.
  const LEVELS = ["warm-up", "routine", "exam", "hard"];
  const rank = ({ kind, level }) => (kind === "parts" ? LEVELS.length : 0) + LEVELS.indexOf(level);
  return chosen.sort((one, other) => rank(one) - rank(other));
}
