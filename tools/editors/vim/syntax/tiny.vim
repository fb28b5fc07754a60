" Syntax highlighting for Tiny. test/editors keeps the keywords in step with parser/tiny.ebnf.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax iskeyword a-z,A-Z,48-57,_

syntax keyword tinyKeywordDeclaration program const type var procedure function external
syntax keyword tinyKeywordDeclaration array record
syntax keyword tinyKeywordConditional if then elsif else case of
syntax keyword tinyKeywordRepeat while do repeat until for to downto
syntax keyword tinyKeywordStatement begin end read write put return break
syntax keyword tinyKeywordOperator and or not div mod

syntax keyword tinyType integer real boolean char string
syntax keyword tinyConstant true false maxint nil
syntax keyword tinyBuiltin abs min max sqrt sin cos arctan exp ln trunc round odd ord chr succ pred
syntax keyword tinyBuiltin length copy eof new dispose assert halt

syntax match tinyNumber /\<\d\+\%(\.\d\+\)\=\%(e[-+]\=\d\+\)\=/
syntax region tinyText start=/"/ skip=/""/ end=/"/ end=/$/
syntax region tinyText start=/'/ skip=/''/ end=/'/ end=/$/

syntax keyword tinyTodo contained TODO FIXME
syntax region tinyComment start=/{/ end=/}/ contains=tinyTodo,@Spell
syntax region tinyComment matchgroup=tinyComment start=/(\*/ end=/\*)/ contains=tinyTodo,@Spell
syntax region tinyComment matchgroup=tinyComment start=+/\*+ end=+\*/+ contains=tinyTodo,@Spell
syntax match tinyComment +//.*+ contains=tinyTodo,@Spell
" Only the start of the file tells whether a line is inside a comment.
syntax sync fromstart

highlight default link tinyKeywordDeclaration Keyword
highlight default link tinyKeywordConditional Conditional
highlight default link tinyKeywordRepeat Repeat
highlight default link tinyKeywordStatement Statement
highlight default link tinyKeywordOperator Operator
highlight default link tinyType Type
highlight default link tinyConstant Constant
highlight default link tinyBuiltin Function
highlight default link tinyNumber Number
highlight default link tinyText String
highlight default link tinyTodo Todo
highlight default link tinyComment Comment

let b:current_syntax = 'tiny'
