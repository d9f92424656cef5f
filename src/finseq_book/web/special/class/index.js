export { startClass as start } from "./class_page.js";
