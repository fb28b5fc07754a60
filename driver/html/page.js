// The panes, and what the mouse and the keys do to them.

const byId = (id) => document.getElementById(id);
const stages = JSON.parse(byId("stages").textContent);
const model = new Model(stages);
const view = { focus: undefined, held: false, event: undefined };
const rows = new Rows(model, view);

const firstLitCode = (lines) => lines.find((line) => rows.isLitCode(line))?.index;

/** For each pane: what pointing at an item puts in focus, and the row that best shows a focus. */
const panes = {
  source: {
    focusOn: (row) => model.focusOnToken(model.tokens[model.tokenFrom(row.begin)]),
    rowOf: (focus) => model.sourceRowAt((focus.token ?? focus).begin),
  },
  tokens: {
    focusOn: (token) => model.focusOnToken(token),
    rowOf: (focus) => model.tokenFrom((focus.token ?? focus).begin),
  },
  trace: {
    focusOn: (event) => model.focusOnEvent(event),
    rowOf: (focus) =>
      model.trace.find(
        (event) =>
          (event.kind === "match" || event.kind === "skip") &&
          event.begin >= (focus.token ?? focus).begin,
      )?.index,
  },
  tree: { focusOn: (node) => model.focusOn(node), rowOf: (focus) => focus.node?.index },
  scopes: {
    focusOn: (symbol) => model.focusOnToken(model.tokenAt(symbol.begin)),
    rowOf: (focus) => focus.symbol?.index,
  },
  ir: { focusOn: (line) => model.focusOn(line.node), rowOf: () => firstLitCode(model.ir) },
  optimised: {
    focusOn: (line) => model.focusOn(line.node),
    rowOf: () => firstLitCode(model.optimised),
  },
  diagnostics: {
    focusOn: ({ begin, end }) => ({ ...model.focusOnToken(model.tokenAt(begin)), begin, end }),
    rowOf: (focus) =>
      model.diagnostics.find(
        (diagnostic) => diagnostic.begin >= focus.begin && rows.inFocus(diagnostic),
      )?.index,
  },
};
const stack = new List(byId("stack"), [], (frame) => rows.stack(frame));

function draw() {
  for (const pane of Object.values(panes)) pane.list.draw();
  const { focus, event, held } = view;
  const what =
    focus && `${focus.node?.kind ?? focus.token?.kind ?? "source"} at ${model.place(focus.begin)}`;
  byId("status").textContent =
    focus?.begin >= 0
      ? what + (held ? " (held)" : "")
      : event
        ? `Step ${event.index + 1} of ${model.trace.length}: ${event.words}`
        : "";
}

// Pointing

/** Every pane but the one pointed at scrolls to the focus. */
function setFocus(focus, from) {
  view.focus = focus;
  for (const pane of Object.values(panes)) {
    if (pane === from || !(focus?.begin >= 0) || (pane === panes.trace && view.event)) continue;
    const index = pane.rowOf(focus);
    pane.list.reveal(index);
    pane.list.cursor = index ?? pane.list.cursor;
  }
  if (!view.event && focus) showDescent(model.trace[panes.trace.list.cursor]);
  draw();
}

function focusUnder(event, pane) {
  if (pane === panes.source) {
    const piece = document.elementFromPoint(event.clientX, event.clientY);
    return model.focusOnToken(model.tokens[piece?.dataset.token]);
  }
  const item = pane.list.itemAt(event);
  return item && pane.focusOn(item);
}

const isSame = (a, b) => ["begin", "end", "node", "token"].every((key) => a?.[key] === b?.[key]);

function onPoint(event, pane) {
  if (view.held || event.buttons) return;
  const focus = focusUnder(event, pane);
  if (focus && !isSame(focus, view.focus)) setFocus(focus, pane);
  if (pane === panes.trace && !view.event) showDescent(pane.list.itemAt(event));
}

function onClick(event, pane) {
  const item = pane.list.itemAt(event);
  if (!item || !getSelection().isCollapsed) return;
  pane.list.cursor = item.index;
  if (pane === panes.trace) return stepTo(item);
  const focus = focusUnder(event, pane);
  view.held = Boolean(focus) && !(view.held && isSame(focus, view.focus));
  setFocus(focus, pane);
}

function onPaneKey(event, pane) {
  const sideways = pane === panes.source && { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (sideways) {
    const from =
      view.focus?.token?.index ?? model.tokenFrom(view.focus?.begin ?? 0) - (sideways > 0);
    setFocus(model.focusOnToken(model.tokens[from + sideways]) ?? view.focus);
    pane.list.box.querySelector(".picked")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  } else {
    const item = pane.list.move(event.key);
    if (!item) return;
    if (pane === panes.trace) stepTo(item);
    else setFocus(pane.focusOn(item), pane);
  }
  event.preventDefault();
}

// Stepping through the descent

function showDescent(event) {
  if (!event) return;
  stack.items = [];
  for (let frame = event.frame; frame; frame = frame.caller) stack.items.push(frame);
  stack.draw();
  byId("lookahead").textContent = event.spelt || visibly(model.slice(event)) || "end of file";
  byId("rule").textContent = model.rules.get(event.rule);
  byId("slider").value = event.index;
}

function stepTo(event) {
  if (!event) return play(false);
  Object.assign(view, { event, focus: undefined, held: false });
  panes.trace.list.cursor = event.index;
  panes.trace.list.reveal(event.index);
  panes.source.list.reveal(model.sourceRowAt(event.begin));
  panes.tokens.list.reveal(model.tokenFrom(event.begin));
  showDescent(event);
  draw();
  panes.source.list.box
    .querySelector(".current")
    ?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** Stepping starts at the token that is held, or else at the beginning. */
const stepIndex = () => view.event?.index ?? (view.held ? panes.trace.list.cursor : -1);
const nextOf = (...kinds) =>
  model.trace.find((event) => event.index > stepIndex() && kinds.includes(event.kind));
const recoveryKinds = ["error", "skip", "repair"];

let player;
function play(on) {
  clearInterval(player);
  player = on ? setInterval(commands.step, 250) : undefined;
  byId("play").ariaPressed = on;
}

/** Each has the button of that id, and a key. */
const commands = {
  back: () => stepTo(model.trace[stepIndex() - 1]),
  step: () => stepTo(model.trace[stepIndex() + 1]),
  out: () => {
    const frame = view.event?.frame ?? model.trace[0];
    stepTo((view.event?.kind === "leave" ? frame.caller : frame)?.exit);
  },
  token: () => stepTo(nextOf("match", "skip")),
  error: () =>
    stepTo(
      nextOf(...recoveryKinds) ?? model.trace.find((event) => recoveryKinds.includes(event.kind)),
    ),
  play: () => play(!player),
};

function letGo() {
  play(false);
  Object.assign(view, { focus: undefined, held: false, event: undefined });
  draw();
}

function onKey(event) {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const command = Object.keys(commands).find((name) => name[0] === event.key.toLowerCase());
  if (command) commands[command]();
  else if (event.key === "Escape") letGo();
  else Object.values(panes)[event.key - 1]?.list.box.focus();
}

// Setting up

function setUpPane(id, pane) {
  const section = byId(id),
    heading = section.querySelector("h2"),
    title = heading.textContent;
  const box = section.querySelector(".list"),
    items = model[id];
  pane.list = new List(box, items, (item, shallowest) => rows[id](item, shallowest));
  box.ariaLabel = title;
  box.addEventListener("mousemove", (event) => onPoint(event, pane));
  box.addEventListener("click", (event) => onClick(event, pane));
  box.addEventListener("keydown", (event) => onPaneKey(event, pane));

  const total = stages[id]?.total,
    level = { ir: "-O0", optimised: `-O${stages.level}` }[id];
  const isCut = total > items.length;
  heading.append(
    element("small", "", isCut ? `the first ${items.length} of ${total}` : (level ?? total ?? "")),
  );

  const toggle = element("button", "", title);
  const show = (shown) => {
    section.hidden = !shown;
    toggle.ariaPressed = shown;
  };
  toggle.addEventListener("click", () => show(section.hidden));
  toggle.disabled = items.length === 0;
  if (level && toggle.disabled) toggle.title = "A program with errors has no IR";
  show(items.length > 0);
  byId("toggles").append(toggle);
}

function switchTheme() {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

document.title = `${stages.name} · Tiny`;
document.querySelector("h1").textContent = stages.name;
for (const [id, pane] of Object.entries(panes)) setUpPane(id, pane);
for (const [id, command] of Object.entries(commands)) byId(id).addEventListener("click", command);
byId("error").disabled = !nextOf(...recoveryKinds);
byId("slider").max = model.trace.length - 1;
byId("slider").addEventListener("input", (event) => stepTo(model.trace[event.target.value]));
byId("theme").addEventListener("click", switchTheme);
document.addEventListener("keydown", onKey);
for (const id of ["ir", "optimised"])
  panes[id].list.reveal(model[id].findIndex((line) => line.code.startsWith("define")));
showDescent(model.trace[0]);
draw();
