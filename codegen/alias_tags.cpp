#include "codegen/alias_tags.h"

namespace tiny {

AliasTags::AliasTags(llvm::LLVMContext &context, bool enabled)
    : builder_(context), root_(enabled ? builder_.createTBAARoot("Tiny") : nullptr) {}

std::string_view AliasTags::family(const Type *type) {
  if (is<PointerType>(type))
    return "pointer";
  if (is<EnumerationType>(baseOf(type)))
    return "enumeration";
  return isAggregate(type) ? "" : baseOf(type)->name;
}

llvm::MDNode *AliasTags::tag(std::string_view family, const void *member, std::string_view name) {
  if (!root_ || family.empty())
    return nullptr;
  llvm::MDNode *&tag = tags_[{family, member}];
  if (!tag) {
    llvm::MDNode *node = builder_.createTBAAScalarTypeNode(family, root_);
    if (member)
      node = builder_.createTBAAScalarTypeNode(name, node);
    tag = builder_.createTBAAStructTagNode(node, node, 0);
  }
  return tag;
}

} // namespace tiny
