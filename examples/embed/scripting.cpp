// An application whose rules are a script that keeps its state from one event to the next.
#include <tiny/tiny.hpp>

#include <iostream>

constexpr const char *rules = R"(
var balance: integer;

procedure alert(message: string); external;

function withdraw(amount: integer): boolean;
begin
  if amount > balance then alert("refused"); return false end;
  balance := balance - amount;
  return true
end;

begin
  balance := 100
end.)";

int main() {
  tiny::Program program("rules.tiny", rules);
  program.bind("alert",
               [](std::string_view message) { std::cout << "alert: " << message << '\n'; });
  tiny::Instance account(program);
  account.run();
  for (const int amount : {60, 60, 40}) {
    const bool paid = account.call("withdraw", amount).as<bool>();
    std::cout << amount << (paid ? " paid\n" : " not paid\n");
  }
}
