// Start Python once the page is first drawn, and wire up each panel as soon as it has been parsed.
import "./doubts.js";
import "./places.js";
import { startKeeping } from "../keeping/index.js";
import { engine } from "./engine.js";
import { ExplorerPanel } from "./explorer.js";
import { whenParsed } from "./failure.js";
import { prepareHelpAsItOpens } from "./help.js";
import { offerLecture } from "./lecture_button.js";
import { startPractice } from "./practice.js";
import { prepared } from "./prepared.js";
import { startPythonSwitch } from "./python_switch.js";
import { helpReading } from "./reading.js";
import { linkedExplorer } from "./sharing.js";
import { drawInStages } from "./stages.js";
import { startSwitch } from "./switch.js";
import { nameFormulasInHeaders } from "./table_headers.js";

function wireExplorers() {
  for (const panel of document.querySelectorAll('.finseq-explorer[data-state="still"]')) {
    const whole = panel.querySelector('[data-action="rows"]'); // its last element
    if (whole) new ExplorerPanel(panel, panel === linkedExplorer() ? location.search : null);
  }
}

// `specialPages` has the `start` of each folder in special/, by its name.
export function startPage(specialPages) {
  const hasPanels = Boolean(document.currentScript.dataset.panels);
  const isAtHand = hasPanels && engine.isKept();
  const started = hasPanels && engine.noteStart();
  // Waiting keeps a first download out of the page's way. A background tab draws no frames.
  if (isAtHand || (hasPanels && document.hidden)) engine.start();
  else if (hasPanels) requestAnimationFrame(() => setTimeout(() => prepared.headStart().then(engine.start)));
  drawInStages(isAtHand && started);
  helpReading();
  startPythonSwitch();
  prepareHelpAsItOpens();

  // A link must wait for the whole page, to find its explorer and scroll to it.
  const parsing = new MutationObserver(wireExplorers);
  if (!location.search) parsing.observe(document, { childList: true, subtree: true });

  whenParsed(() => {
    parsing.disconnect();
    wireExplorers();
    offerLecture();
    startPractice(specialPages);
    startSwitch();
    nameFormulasInHeaders(document);
    document.addEventListener("toggle", ({ target }) => nameFormulasInHeaders(target), true); // a fold's contents come late
    setTimeout(startKeeping); // it reads every record, and the page comes first
  });
}
