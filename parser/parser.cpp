#include "parser/parser.h"

#include "support/limits.h"

namespace tiny {

Parser::Parser(Unit &unit, Lexer &lexer) : unit_(unit), lexer_(&lexer), current_(lexer.next()) {}

Parser::Parser(Unit &unit, std::span<Token> tokens, const ParseOptions &options)
    : unit_(unit), tokens_(tokens), recovery_(options.recovery), trace_(options.trace),
      current_(tokens.front()) {}

Token Parser::advance() {
  if (trace_)
    record(TraceEvent::Match);
  ++taken_;
  fetch();
  return previous_;
}

void Parser::fetch() {
  previous_ = current_;
  if (at(EndOfFile))
    return;
  if (lexer_) {
    current_ = lexer_->next();
  } else {
    tokens_ = tokens_.subspan(1);
    current_ = tokens_.front();
  }
}

void Parser::expect(TokenKind kind) {
  if (accept(kind))
    return;
  panic({kind});
  accept(kind);
}

Ident Parser::name() {
  if (!at(Identifier))
    panic({Identifier});
  if (!at(Identifier))
    return {Name::Missing, {here(), here()}};
  const Token token = advance();
  return {token.name, token.range};
}

void Parser::record(TraceEvent::Kind kind, std::string_view detail) {
  trace_->add({kind, rule_->rule, current_, std::string(detail)});
}

Parser::Nested::Nested(Parser &parser) : parser(parser) {
  if (++parser.depth_ > limits::nesting)
    parser.refuseNesting();
}

} // namespace tiny
