// What every page does about the reader's offline copy, and about the safety of their progress.
import { BOOK } from "../page/storage.js";
import { tellOfCopy } from "./copy_notice.js";
import { remindToSave } from "./reminder.js";

export function startKeeping() {
  remindToSave(BOOK);
  tellOfCopy();
}
