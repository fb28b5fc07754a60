// The data that a module holds for the runtime: texts, descriptions of types, and pools.
#include "codegen/module_builder.h"

#include <llvm/IR/Constants.h>

namespace tiny {

llvm::GlobalVariable *ModuleBuilder::newConstant(const llvm::Twine &name, llvm::Constant *value) {
  auto *constant = new llvm::GlobalVariable(module, value->getType(), true,
                                            llvm::GlobalValue::PrivateLinkage, value, name);
  constant->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
  return constant;
}

llvm::Constant *ModuleBuilder::bytes(std::string_view text) {
  llvm::Constant *&constant = texts_[text];
  if (!constant) {
    llvm::GlobalVariable *global =
        newConstant(".str", llvm::ConstantDataArray::getString(context, text));
    global->setAlignment(llvm::Align(1));
    constant = global;
  }
  return constant;
}

llvm::Constant *ModuleBuilder::string(std::string_view text) {
  return bytes(concat(static_cast<char>(text.size()), text));
}

llvm::Constant *ModuleBuilder::namesOf(const Type *base) {
  auto *pointer = llvm::PointerType::get(context, 0);
  if (base == &types::integer || base == &types::character)
    return llvm::ConstantPointerNull::get(pointer);
  if (!names_.contains(base)) {
    std::vector<llvm::Constant *> names;
    for (std::int64_t value = 0; value <= cast<OrdinalType>(*base).high; ++value)
      names.push_back(bytes(valueText(base, {value})));
    names_[base] = newConstant(
        ".names", llvm::ConstantArray::get(llvm::ArrayType::get(pointer, names.size()), names));
  }
  return names_[base];
}

llvm::Constant *ModuleBuilder::rangeOf(const OrdinalType &type) {
  const auto number = [&](std::int64_t value) {
    return llvm::ConstantInt::getSigned(llvm::Type::getInt64Ty(context), value);
  };
  llvm::Constant *&range = ranges_[&type];
  if (!range)
    range = newConstant(".range",
                        llvm::ConstantStruct::getAnon({number(type.low), number(type.high),
                                                       number(baseOf(&type) == &types::character),
                                                       namesOf(baseOf(&type))}));
  return range;
}

/// A number that two types share exactly when they are the same.
unsigned ModuleBuilder::identityOf(const Type *type) {
  const auto partOf = [](const Type *whole) -> const Type * {
    if (const auto *array = as<ArrayType>(whole))
      return array->element;
    if (const auto *subrange = as<SubrangeType>(whole))
      return subrange->base;
    return is<PointerType>(whole) ? cast<PointerType>(*whole).target : nullptr;
  };
  std::vector<const Type *> trail; // a chain of pointer types has no limit
  for (const Type *part = type; part && !identities_.contains(part); part = partOf(part))
    trail.push_back(part);
  for (const Type *whole : llvm::reverse(trail)) {
    unsigned identity = identities_.size();
    if (const Type *part = partOf(whole)) {
      const auto *subrange = as<SubrangeType>(whole);
      const std::int64_t low = subrange               ? subrange->low
                               : is<ArrayType>(whole) ? identityOf(cast<ArrayType>(*whole).index)
                                                      : 0;
      const std::tuple structure(whole->kind, identities_[part], low,
                                 subrange ? subrange->high : 0);
      identity = structures_.try_emplace(structure, identities_.size()).first->second;
    }
    identities_[whole] = identity;
  }
  return identities_[type];
}

llvm::Constant *ModuleBuilder::poolOf(const Type *type) {
  llvm::Constant *&pool = pools_[identityOf(type)];
  if (!pool) {
    llvm::Type *words = llvm::ArrayType::get(llvm::Type::getInt64Ty(context), 4);
    pool = new llvm::GlobalVariable(module, words, false, llvm::GlobalValue::InternalLinkage,
                                    llvm::Constant::getNullValue(words),
                                    "pool." + llvm::Twine(type->name));
  }
  return pool;
}

} // namespace tiny
