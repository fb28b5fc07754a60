// How a row of each pane looks, given what is in focus and how far the descent has been stepped.

const span = (className, text) => element("span", className, text);
const classes = (flags) =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");

/** Control characters, and those that would reorder the text around them, are shown as signs. */
const visibly = (text) => text.replace(/[\0-\b\v-\x1f\x7f\u202a-\u202e\u2066-\u2069]/g, "\ufffd");

class Rows {
  /** `view` has `focus`, from the model, and `event`, the step shown. Either may be missing. */
  constructor(model, view) {
    Object.assign(this, { model, view });
    const errors = model.diagnostics.filter((diagnostic) => diagnostic.severity === "error");
    this.faulty = new Set(errors.map((error) => model.tokenAt(error.begin)));
  }

  inFocus({ begin, end }) {
    return this.view.focus?.begin <= begin && end <= this.view.focus.end;
  }
  hasHappened(index) {
    return index <= (this.view.event?.index ?? Infinity);
  }
  isLookahead({ begin, end }) {
    return this.view.event?.begin === begin && this.view.event.end === end;
  }

  row(flags, ...parts) {
    return element("div", `row ${classes(flags)}`, ...parts);
  }

  /** Deep rows slide left together, and none is indented out of reach. */
  indent(depth, shallowest, width) {
    return " ".repeat(width * Math.min(depth - (shallowest - (shallowest % 8)), 40));
  }

  tokenFlags(token) {
    return {
      lit: this.inFocus(token) && token.end > token.begin,
      picked: token === this.view.focus?.token,
      current: this.isLookahead(token),
    };
  }

  source(row) {
    const { model } = this,
      parts = [];
    const supplied = (from, to) => {
      const count = (limit) => countWhile(model.supplied, (event) => event.end < limit);
      return model.supplied.slice(count(from), count(to)).map((event) => this.suppliedToken(event));
    };
    if (!row.continues) parts.push(...supplied(row.begin, row.begin + 1));
    for (let at = row.begin, end; at < row.end; at = end) {
      const token = model.tokenAt(at);
      end = Math.min(row.end, token?.end ?? model.tokens[model.tokenFrom(at)]?.begin ?? Infinity);
      parts.push(this.piece({ begin: at, end }, token), ...supplied(at + 1, end + 1));
    }
    return this.row({}, span("margin", row.continues ? "" : row.line), ...parts);
  }

  /** A token, or the blanks and comments between two. */
  piece(range, token) {
    const unread = range.begin >= this.view.event?.end;
    const flags = !token
      ? { comment: true, lit: this.inFocus(range), unread }
      : {
          [token.kind]: true,
          ...this.tokenFlags(token),
          unread,
          faulty: this.faulty.has(token) && !this.hasHappened(token.droppedAt),
          dropped: this.hasHappened(token.droppedAt),
        };
    const piece = span(classes(flags), visibly(this.model.slice(range)));
    if (token) piece.dataset.token = token.index;
    return piece;
  }

  suppliedToken(event) {
    const current = this.isLookahead(event) && this.view.event.spelt === event.spelt;
    if (!current && !this.hasHappened(event.index)) return "";
    return Object.assign(span(classes({ supplied: true, current }), event.spelt || "?"), {
      title: "supplied by recovery",
    });
  }

  tokens(token) {
    const text = token.kind === "eof" ? "" : `${visibly(this.model.slice(token).slice(0, 200))} `;
    return this.row(
      this.tokenFlags(token),
      span("margin", this.model.place(token.begin)),
      span(token.kind, text),
      span("faint", token.kind),
    );
  }

  trace(event, shallowest) {
    const takes = event.kind === "match" || event.kind === "skip";
    const flags = {
      current: event === this.view.event,
      lit: takes && this.inFocus(event),
      picked: takes && event.begin === this.view.focus?.token?.begin,
    };
    return this.row(flags, this.indent(event.depth, shallowest, 1), span(event.kind, event.words));
  }

  stack(frame) {
    return this.row({ current: frame === this.view.event?.frame }, frame.rule);
  }

  outline(item, shallowest, flags) {
    const part = (className, lead, text) => (text ? span(className, lead + text) : "");
    return this.row(
      flags,
      this.indent(item.depth, shallowest, 2),
      span("kind", item.kind),
      part("name", " ", item.name),
      part("type", item.type[0] === "(" && item.isRoutine ? "" : ": ", item.type),
      part("value", " = ", item.value),
    );
  }

  tree(node, shallowest) {
    const root = this.view.focus?.node;
    return this.outline(node, shallowest, {
      picked: node === root,
      lit: root?.index < node.index && node.index <= root.last,
    });
  }

  scopes(symbol, shallowest) {
    return this.outline(symbol, shallowest, {
      picked: symbol === this.view.focus?.symbol,
      lit: this.inFocus(symbol),
    });
  }

  diagnostics(diagnostic) {
    return this.row(
      { lit: this.inFocus(diagnostic) },
      span("faint", `${this.model.place(diagnostic.begin)} `),
      span(diagnostic.severity, `${diagnostic.severity}: `),
      diagnostic.message,
    );
  }

  isLitCode({ node }) {
    const [first, last] = this.view.focus?.code ?? [];
    return first <= node?.index && node.index <= last;
  }

  ir(line) {
    const [, lead, word, rest, comment] = /^( *(?:\S+ = )?)(\S*)(.*?)( *;[^"]*)?$/s.exec(line.code);
    const style = word.endsWith(":") ? "label" : /^[a-z]/.test(word) ? "keyword" : "";
    const parts =
      word === ";"
        ? [span("comment", line.code)]
        : [lead, span(style, word), rest, span("comment", comment?.replace(/^ +/, "  ") ?? "")];
    const lit = this.isLitCode(line);
    return this.row(
      { lit, picked: lit && line.node === this.view.focus.node },
      span("margin", line.origin >= 0 ? this.model.lineAt(line.origin) : ""),
      ...parts,
    );
  }

  optimised(line) {
    return this.ir(line);
  }
}
