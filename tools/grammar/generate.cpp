#include "grammar/generate/generate.h"

#include "tools/grammar/parsing.h"

namespace tiny::grammar::tool {

std::string runGenerate(const Job &job) {
  requireTopDown(job);
  return generateParser(job.text.rules, job.grammar, job.sets);
}

} // namespace tiny::grammar::tool
