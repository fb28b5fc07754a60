"""Prints the text of the SVG on standard input, a line for each element. It must be well formed."""

import sys
from xml.etree import ElementTree

for element in ElementTree.parse(sys.stdin.buffer).iter("{http://www.w3.org/2000/svg}text"):
    print(element.text)
