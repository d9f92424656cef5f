// Runs in Chromium for the PDF: replace this page with the whole book, in reading order.
async ({ site, words }) => {
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const read = async (url) =>
    new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
  const anchor = (url) =>
    (url.pathname.replace(/\.html$/, "") + url.hash).slice(1).replace(/[^\w-]/g, "-");
  const pageOf = (id) => make("a", { href: `#${id}`, className: "page-number" }, "000");
  const entry = (id, name) => make("li", {}, make("a", { href: `#${id}` }, name), pageOf(id));

  let url = new URL("index.html", site);
  const redirect = (await read(url)).querySelector('meta[http-equiv="Refresh" i]');
  if (redirect) url = new URL(redirect.content.split("url=")[1], site);

  const contents = make("ol", { className: "contents" });
  const solutions = make("section", { id: "solutions" }, make("h1", {}, words.solutions));
  const chapters = [];
  const styles = new Set();
  let title, part;
  while (url) {
    const page = await read(url);
    const chapter = make("div", { id: anchor(url), className: "chapter" });
    chapter.append(...page.querySelector("article.bd-article").childNodes);
    for (const style of page.head.querySelectorAll(":scope > style")) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(style.textContent.replace(/url\("?([^")]+)"?\)/g, (_, to) => `url(${new URL(to, url)})`));
      for (const rule of sheet.cssRules) styles.add(rule.cssText); // each page repeats most of MathJax's
    }
    for (const held of chapter.querySelectorAll("noscript.finseq-held")) held.replaceWith(...held.childNodes);
    for (const unwanted of chapter.querySelectorAll(
      ".headerlink, details.hide, details.finseq-rows, .toctree-wrapper, mjx-assistive-mml, noscript, .finseq-workbooks",
    )) {
      unwanted.remove();
    }
    for (const fold of chapter.querySelectorAll("details")) fold.open = true;
    for (const image of chapter.querySelectorAll("img")) image.src = new URL(image.getAttribute("src"), url);
    for (const named of chapter.querySelectorAll("[id]")) named.id = anchor(new URL(`#${named.id}`, url));
    for (const link of chapter.querySelectorAll("a[href]")) {
      const to = new URL(link.getAttribute("href"), url);
      if (to.origin === url.origin) link.setAttribute("href", `#${anchor(to)}`);
    }

    const heading = chapter.querySelector("h1").textContent;
    title ??= page.querySelector(".navbar-brand")?.textContent.trim() || heading;
    const caption = page.querySelector(".bd-links ul.current")?.previousElementSibling?.textContent;
    if (caption && caption !== part) contents.append(make("li", { className: "part" }, (part = caption)));
    contents.append(entry(chapter.id, chapters.length ? heading : words.front_page));

    const exercises = chapter.querySelectorAll(".finseq-asks");
    if (exercises.length) solutions.append(make("h2", {}, heading));
    for (const exercise of exercises) {
      const hints = [...exercise.querySelectorAll(".finseq-hint > p")];
      const worked = exercise.querySelector(".finseq-solution");
      worked.querySelector("summary").remove();
      hints[0]?.prepend(make("em", {}, `${words.hint} `));
      const id = `${exercise.id}-solution`;
      const name = exercise.querySelector(".finseq-title").cloneNode(true);
      name.removeAttribute("id");
      solutions.append(make("div", { id, className: "finseq-asks" }, name, ...hints, ...worked.childNodes));
      const [before, after] = (hints.length ? words.see_page : words.answer_page).split("{page}");
      exercise.querySelector(".finseq-help").replaceChildren(before, pageOf(id), after);
    }
    chapters.push(chapter);
    const next = page.querySelector('link[rel="next"]')?.getAttribute("href");
    url = next && new URL(next, url);
  }
  if (solutions.children.length > 1) {
    chapters.push(make("div", { className: "chapter" }, solutions));
    contents.append(entry("solutions", words.solutions));
  }

  const cover = make("div", { className: "cover" }, make("p", {}, title));
  const front = make("div", { className: "chapter" }, make("h1", {}, words.contents), contents);
  const book = make("article", { className: "bd-article" }, cover, front, ...chapters);
  document.title = title;
  document.documentElement.dataset.theme = "light";
  document.body.replaceChildren(make("div", { className: "bd-content" }, book));
  document.head.append(make("style", {}, [...styles].join("\n")));
  // A link to a file of the site means nothing on paper.
  for (const link of book.querySelectorAll('a[href^="#"]')) {
    if (!document.getElementById(link.getAttribute("href").slice(1))) link.removeAttribute("href");
  }

  window.fitToPage = async () => {
    await Promise.all([...document.images].map((image) => image.decode()));
    await document.fonts.ready;
    const wide = [...book.querySelectorAll(".finseq-table, .pst-scrollable-table-container, div.math, .math.display")];
    const scales = wide.map((box) => box.clientWidth / box.scrollWidth);
    wide.forEach((box, n) => scales[n] < 1 && (box.firstElementChild.style.zoom = scales[n] * 0.98));
  };
  window.fillPageNumbers = (numbers) => {
    for (const link of book.querySelectorAll(".page-number")) {
      const id = link.getAttribute("href").slice(1);
      if (!(id in numbers)) throw new Error(`No page was found for ${id}`);
      link.textContent = numbers[id];
    }
  };
}
