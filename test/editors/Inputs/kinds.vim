" Replaces each character by a letter for its highlighting, as in sample.kinds.
let s:letters = {'Statement': 'k', 'Type': 't', 'Comment': 'c'}
let s:ownLetters = {'tinyNumber': 'n', 'tinyText': 's', 'tinyConstant': 'v'}

function! s:Letter(line, column) abort
  let id = synID(a:line, a:column, 1)
  let general = get(s:letters, synIDattr(synIDtrans(id), 'name'), '.')
  return get(s:ownLetters, synIDattr(id, 'name'), general)
endfunction

function! s:Kinds(line) abort
  let characters = split(getline(a:line), '\zs')
  return join(map(characters, {at, c -> c == ' ' ? c : s:Letter(a:line, at + 1)}), '')
endfunction

call writefile(map(range(1, line('$')), {_, line -> s:Kinds(line)}), 'kinds')
call writefile([&filetype . ' ' . &shiftwidth], 'settings')
quitall!
