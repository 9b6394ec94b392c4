// Keeps the page current. The server writes and escapes all HTML, and this puts each part in its place.

const SILENCE = 15000; // the server speaks every five seconds
const RETRY = 2000;
const SCALES = [[1, 1], [1, 0.9], [0.9, 0.85], [0.8, 0.8], [0.75, 0.7], [0.7, 0.62], [0.6, 0.55]];
const ABOUT_THE_SOURCE = ["source", "contact"];

const body = document.body;
const byId = (id) => document.getElementById(id);
const received = {};
const shown = {};
let shownRun = body.dataset.run;
let showsAlerts = body.dataset.hasAlerts === "true";
let announced = levels();
let stream, timer, wantedMap;

function levels() {
  return [...document.querySelectorAll(".level")].map((each) => each.textContent).join();
}

function announce(lines) {
  const paragraphs = lines.map(({ lang, text }) => Object.assign(document.createElement("p"), { lang, textContent: text }));
  byId("spoken").replaceChildren(...paragraphs);
}

function show(name) {
  if (shown[name] === received[name]) return;
  shown[name] = byId(name).innerHTML = received[name];
  if (name === "map") wantedMap = undefined;
}

function showMap(address) {
  const image = byId("map").querySelector("img");
  if (!image || address === wantedMap) return;
  wantedMap = address;
  const note = byId("map").querySelector(".no-map");
  image.onload = () => ([image.hidden, note.hidden] = [false, true]);
  image.onerror = () => ([image.hidden, note.hidden, wantedMap] = [true, false, undefined]);
  image.src = address;
}

// Nobody scrolls a screen on a wall, so the type shrinks until all fits. What is below gives way first.
function fit() {
  const root = document.documentElement;
  for (const [top, below] of SCALES) {
    root.style.setProperty("--top", top);
    root.style.setProperty("--below", below);
    if (root.scrollHeight <= root.clientHeight) return;
  }
}

function update(page) {
  Object.assign(received, page.parts);
  const isOld = page.state === "starting" || page.state === "stale";
  // A server that has restarted, and has not caught up with its source, may know less than this page.
  const knowsMore = (isOld || page.has_gap) && page.run !== shownRun && showsAlerts && !page.spoken.length;
  byId("lost").hidden = true;
  body.classList.toggle("is-old", isOld || knowsMore);
  if (knowsMore) {
    ABOUT_THE_SOURCE.forEach(show);
    return;
  }
  [shownRun, showsAlerts] = [page.run, page.has_alerts];
  body.classList.toggle("is-drill", page.is_drill);
  Object.keys(received).forEach(show);
  showMap(page.map);
  if (page.spoken.length) {
    announce(page.spoken);
  } else if (isOld) {
    return;
  } else if (levels() !== announced) {
    // Something has lapsed, or has changed while the page was cut off.
    const lines = document.querySelectorAll(".card :is(.drill-tag, .level, .advice) > span");
    announce([...lines].map((each) => ({ lang: each.lang, text: each.textContent })));
  }
  announced = levels();
}

function after(delay, action) {
  clearTimeout(timer);
  timer = setTimeout(action, delay);
}

function lose() {
  stream.close();
  byId("lost").hidden = false;
  byId("source").replaceChildren();
  delete shown.source;
  body.classList.add("is-old");
  fit();
  // EventSource would give up for good after an error status, such as a proxy's 502.
  after(RETRY, connect);
}

function connect() {
  stream = new EventSource(body.dataset.events);
  stream.onerror = lose;
  stream.addEventListener("page", (event) => {
    after(SILENCE, lose);
    update(JSON.parse(event.data));
    fit();
  });
  after(SILENCE, lose);
}

addEventListener("resize", fit);
connect();
