// Who is working. Several students may share a browser, and each keeps their own answers.
import { make, makeButton, makeStatus } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { labelled, makeAside, makeBox, makeRow } from "./fields.js";
import { LONGEST_NAME, LONGEST_NUMBER, plainNumber } from "./formats.js";
import { studentsOn } from "./kept_work.js";

/** @import { Student } from "./formats.js" */

/** @type {(course: string, last: Student | null, begin: (student: Student) => void) => HTMLElement} */
export function makeStudentForm(course, last, begin) {
  const words = WORDS.assignment.student;
  const name = makeBox("name", { value: last?.name ?? "", maxLength: LONGEST_NAME, autocomplete: "name" });
  const number = makeBox("number", { value: last?.number ?? "", maxLength: LONGEST_NUMBER, autocapitalize: "off", spellcheck: false });
  const status = makeStatus();

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const lacking = [!name.value.trim() && name, !plainNumber(number.value) && number].find(Boolean);
    for (const box of [name, number]) box.ariaInvalid = box === lacking ? "true" : null;
    if (!lacking) return begin({ name: name.value.trim(), number: number.value.trim() });
    status.textContent = lacking === name ? words.noName : words.noNumber;
    lacking.focus();
  }

  const known = studentsOn(course).map(({ name, number }) => makeButton("resume", `${name} (${number})`, () => begin({ name, number })));
  const submit = Object.assign(makeButton("begin", words.begin, null), { type: "submit", className: "finseq-main" });
  return make(
    "form",
    { onsubmit },
    makeRow(labelled(words.name, name), labelled(words.number, number), submit),
    status,
    makeAside(words.why),
    known.length > 0 && [make("p", {}, words.kept), makeRow(known)],
  );
}

/** @type {(student: Student, change: () => void) => HTMLElement} */
export function makeStudentLine({ name, number }, change) {
  const words = WORDS.assignment.student;
  return makeRow(make("p", { className: "finseq-student" }, words.is({ name, number })), makeButton("change-student", words.change, change));
}
