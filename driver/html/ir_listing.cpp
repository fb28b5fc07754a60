#include "driver/html/ir_listing.h"

#include <llvm/IR/AssemblyAnnotationWriter.h>
#include <llvm/IR/DebugInfo.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/FormattedStream.h>
#include <llvm/Transforms/Utils/Cloning.h>

namespace tiny::html {
namespace {

/// Remembers the instructions' places, and then notes which lines they are printed on.
class OriginRecorder : public llvm::AssemblyAnnotationWriter {
public:
  explicit OriginRecorder(const llvm::Module &module) {
    for (const llvm::Function &function : module)
      for (const llvm::Instruction &instruction : llvm::instructions(function))
        // LLVM writes 0 for a place that it has merged away, or a column past 65,535.
        if (const llvm::DebugLoc &at = instruction.getDebugLoc(); at && at.getCol() > 0)
          places_[&instruction] = {at.getLine(), at.getCol()};
  }

  void emitInstructionAnnot(const llvm::Instruction *, llvm::formatted_raw_ostream &out) override {
    lines.resize(out.getLine());
  }
  /// Called at the end of an instruction, which for a `switch` is some lines on.
  void printInfoComment(const llvm::Value &value, llvm::formatted_raw_ostream &out) override {
    if (const auto place = places_.find(&value); place != places_.end())
      lines.resize(out.getLine() + 1, {"", place->second});
  }

  std::vector<IrLine> lines;

private:
  llvm::DenseMap<const llvm::Value *, Place> places_;
};

} // namespace

std::vector<IrLine> listIr(const llvm::Module &module) {
  const std::unique_ptr<llvm::Module> copy = llvm::CloneModule(module);
  OriginRecorder recorder(*copy);
  llvm::StripDebugInfo(*copy);
  if (llvm::NamedMDNode *flags = copy->getModuleFlagsMetadata())
    flags->eraseFromParent();
  std::string text;
  llvm::raw_string_ostream stream(text);
  copy->print(stream, &recorder);

  llvm::SmallVector<llvm::StringRef> printed;
  llvm::StringRef(text).rtrim().split(printed, '\n');
  recorder.lines.resize(printed.size());
  for (std::size_t at = 0; at < printed.size(); ++at)
    recorder.lines[at].text = printed[at].str();
  return std::move(recorder.lines);
}

} // namespace tiny::html
