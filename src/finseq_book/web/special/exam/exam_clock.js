// The exam's clock. It only reads the deadline, so neither a reload nor a sleeping tab can stop it.
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";

export const inMinutes = (seconds) => `${inFigures(Math.floor(seconds / 60))}:${inFigures(seconds % 60, { minimumIntegerDigits: 2 })}`;

// `deadline` is a function, since time can be added. `extend` adds it, unless it is too late.
export function makeClock(deadline, onZero, extend) {
  const MORE = 10; // minutes
  const WARNING = 5 * 60; // seconds
  const clock = make("span", { className: "finseq-clock" });
  const warning = makeStatus();
  clock.setAttribute("role", "timer");
  const more = makeButton("more-time", WORDS.exam.moreTime({ count: inFigures(MORE) }), addTime);
  let wasNear = false;

  function show() {
    const seconds = Math.max(0, Math.ceil((deadline() - Date.now()) / 1000));
    clock.textContent = WORDS.exam.timeLeft({ time: inMinutes(seconds) });
    const isNear = seconds <= WARNING;
    if (isNear !== wasNear) warning.textContent = isNear ? WORDS.exam.nearlyTime({ button: more.textContent }) : "";
    wasNear = isNear;
    return seconds;
  }

  function addTime() {
    if (!extend(MORE)) return onZero();
    show();
    const time = new Date(deadline()).toLocaleTimeString(document.documentElement.lang, { timeStyle: "short" });
    warning.textContent = WORDS.exam.timeAdded({ count: inFigures(MORE), time });
  }

  const ticking = setInterval(() => {
    if (!clock.isConnected) clearInterval(ticking);
    else if (!show()) onZero();
  }, 500);
  show();
  return [clock, more, warning];
}
