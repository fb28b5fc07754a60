// The outline of a document.
#include "tools/lsp/features.h"

namespace tiny::lsp {
namespace {

using List = std::vector<Declared>;

void add(const Ident &name, Range range, List children, List &list) {
  if (name.symbol && name.name != Name::Missing && name.range.size() > 0)
    list.push_back({name.symbol, range, std::move(children)});
}

void addGroups(std::span<const NameGroup> groups, List &list);

List partsOf(const TypeSyntax &syntax) {
  if (const auto *array = as<ArraySyntax>(&syntax))
    return partsOf(*array->element);
  List parts;
  if (const auto *record = as<RecordSyntax>(&syntax))
    addGroups(record->fields, parts);
  else if (const auto *enumeration = as<EnumerationSyntax>(&syntax))
    for (const Ident &name : enumeration->names)
      add(name, name.range, {}, parts);
  return parts;
}

/// The names of a group share a type, whose parts go under the last of them.
void addGroups(std::span<const NameGroup> groups, List &list) {
  for (const NameGroup &group : groups) {
    for (const Ident &name : group.names.first(group.names.size() - 1))
      add(name, name.range, {}, list);
    const Ident &last = group.names.back();
    add(last, {last.range.begin, std::max(last.range.end, group.type->range.end)},
        partsOf(*group.type), list);
  }
}

void addBlock(const Block &block, List &list) {
  for (const Decl *decl : block.declarations) {
    if (const auto *constant = as<ConstantDecl>(decl)) {
      add(constant->name, decl->range, {}, list);
    } else if (const auto *definition = as<TypeDecl>(decl)) {
      add(definition->name, decl->range, partsOf(*definition->type), list);
    } else if (const auto *variables = as<VariablesDecl>(decl)) {
      addGroups({&variables->group, 1}, list);
    } else if (const auto *routine = as<Routine>(decl)) {
      List locals;
      addGroups(routine->groups, locals);
      if (routine->block)
        addBlock(*routine->block, locals);
      add(routine->name, decl->range, std::move(locals), list);
    }
  }
}

} // namespace

std::vector<Declared> declarations(const Document &document) {
  List list;
  addBlock(document.unit->main, list);
  if (document.unit->isScript)
    for (const Occurrence &name : document.index.names)
      if (name.isDeclaration())
        list.push_back({name.symbol, name.range});
  return list;
}

} // namespace tiny::lsp
