# Vim looks in share/vim/vimfiles when it is installed under the same prefix.
install(DIRECTORY vim/ DESTINATION ${CMAKE_INSTALL_DATADIR}/vim/vimfiles)
