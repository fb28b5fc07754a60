// The type of a name or an expression.
#include "support/unicode.h"
#include "tools/lsp/features.h"

namespace tiny::lsp {

static std::string typeSuffix(const Type *type) {
  return !type || isError(type) ? "" : ": " + typeName(type);
}

static std::string valueSuffix(const Type *type, Value value) {
  return isError(type) ? "" : " = " + printable(valueText(type, value));
}

/// A record's fields are worth showing where its name is explained.
static std::string definitionText(const Type *type) {
  const auto *record = as<RecordType>(type);
  if (!record)
    return typeStructure(type);
  std::vector<std::string> fields;
  for (const Symbol *field : record->fields)
    fields.push_back(declarationText(*field));
  return concat("record ", join(fields, "; "), fields.empty() ? "end" : " end");
}

std::string declarationText(const Symbol &symbol) {
  const std::string_view name = symbol.spelling();
  switch (symbol.kind) {
  case SymbolKind::Constant:
    return concat("const ", name, typeSuffix(symbol.type), valueSuffix(symbol.type, symbol.value));
  case SymbolKind::Type:
    return symbol.declared.size() == 0 || isError(symbol.type)
               ? concat("type ", name)
               : concat("type ", name, " = ", definitionText(symbol.type));
  case SymbolKind::Variable:
  case SymbolKind::VarParameter: return concat("var ", name, typeSuffix(symbol.type));
  case SymbolKind::Parameter:
  case SymbolKind::Field: return concat(name, typeSuffix(symbol.type));
  case SymbolKind::Routine: return concat(kindName(symbol), ' ', name, signature(*symbol.routine));
  case SymbolKind::Builtin: break;
  }
  return concat(kindName(symbol), ' ', name);
}

/// Most predeclared routines take several types, so this shows those of one call.
static std::string signatureAt(const Call &call) {
  std::vector<std::string> types;
  for (const Expr *argument : call.arguments)
    types.push_back(typeName(argument->type));
  return concat('(', join(types, ", "), ')', typeSuffix(call.type));
}

static std::string remarkOn(const Symbol &symbol, const Unit &unit) {
  if (symbol.scope == &unit.predeclared)
    return concat("predeclared ", kindName(symbol));
  const Routine *owner = symbol.kind == SymbolKind::Field ? nullptr : symbol.scope->routine;
  return concat(kindName(symbol), owner ? concat(" of ", unit.names[owner->name.name]) : "",
                ", line ", unit.source.place(symbol.declared.begin).line);
}

std::optional<Hover> hover(const Document &document, Offset offset) {
  const Occurrence *name = document.index.nameAt(offset);
  const Expr *expr = document.index.expressionAt(offset);
  // In `a+b`, the place just after `a` is the operator's.
  if (name && name->symbol && (offset < name->range.end || !expr)) {
    const bool isBuiltinCall = name->symbol->kind == SymbolKind::Builtin && name->call;
    return Hover{name->range,
                 declarationText(*name->symbol) + (isBuiltinCall ? signatureAt(*name->call) : ""),
                 remarkOn(*name->symbol, *document.unit)};
  }
  if (!expr || !expr->type || isError(expr->type))
    return std::nullopt;
  return Hover{expr->range, typeName(expr->type) +
                                (expr->isConstant() ? valueSuffix(expr->type, expr->value) : "")};
}

} // namespace tiny::lsp
