autocmd BufNewFile,BufRead *.tiny setfiletype tiny
