// The case statement: a switch for its narrow labels, then a binary search among the wide ones.
#include "codegen/function_builder.h"

namespace tiny {

void FunctionBuilder::caseStatement(const CaseStmt &stmt) {
  constexpr std::uint64_t widestListed = 64;
  llvm::Value *value = widen(fullExpression(*stmt.selector));
  llvm::BasicBlock *other = newBlock("case.other"), *end = newBlock("case.end");
  llvm::SwitchInst *choice = ir_.CreateSwitch(value, other);
  if (stmt.arms.size() > 5000) // LLVM searches all jump tables whenever it frees a block
    function_.addFnAttr("no-jump-tables", "true");
  std::vector<WideLabel> wide;
  for (const Arm &arm : stmt.arms) {
    llvm::BasicBlock *block = newBlock("case.arm");
    for (const Label &label : arm.labels) {
      const std::int64_t low = label.low->value.ordinal, high = label.high->value.ordinal;
      const std::uint64_t extra = static_cast<std::uint64_t>(high) - low;
      if (extra >= widestListed)
        wide.push_back({low, high, block});
      for (std::uint64_t more = 0; extra < widestListed && more <= extra; ++more)
        choice->addCase(ir_.getInt64(low + more), block);
    }
    startBlock(block);
    statements(arm.body);
    jumpTo(end);
  }

  locate(stmt.range.begin);
  if (!wide.empty()) {
    std::ranges::sort(wide, {}, &WideLabel::low);
    choice->setDefaultDest(searchLabels(value, wide, other));
  }
  startBlock(other);
  if (stmt.otherwise)
    statements(*stmt.otherwise);
  else
    faultWithOrdinal(stmt.range.begin, "no case arm for %s", value,
                     cast<OrdinalType>(*baseOf(stmt.selector->type)));
  jumpTo(end);
  startBlock(end);
}

/// Returns a block that goes to the arm of the label that holds `value`, or else to `other`.
llvm::BasicBlock *FunctionBuilder::searchLabels(llvm::Value *value,
                                                llvm::ArrayRef<WideLabel> sorted,
                                                llvm::BasicBlock *other) {
  llvm::BasicBlock *search = newBlock("case.search");
  const std::size_t half = sorted.size() / 2;
  const WideLabel &middle = sorted[half];
  if (half == 0) {
    startBlock(search);
    ir_.CreateCondBr(isOutside(value, middle.low, middle.high), other, middle.arm);
    return search;
  }
  llvm::BasicBlock *lower = searchLabels(value, sorted.take_front(half), other);
  llvm::BasicBlock *upper = searchLabels(value, sorted.drop_front(half), other);
  startBlock(search);
  ir_.CreateCondBr(ir_.CreateICmpSLT(value, integer(middle.low), "below"), lower, upper);
  return search;
}

} // namespace tiny
