"""Prints the values that optparse reads. With LIST_OPTIONS set, prints what each spelling takes."""
import json
import optparse
import os

parser = optparse.OptionParser(prog="report", usage="%prog [options] FILE...", version="1.0")
parser.add_option("-f", "--file", metavar="FILE", help="write the report to FILE")
parser.add_option("-q", "--quiet", action="store_true", help="print nothing")
parser.add_option("-n", type="int", metavar="NUM", default=10, help="rows on a page [default: %default]")
parser.add_option("-c", "--column", action="append", help="a column to show")
parser.add_option("--range", nargs=2, metavar="FROM TO", help="the rows to show")
group = optparse.OptionGroup(parser, "Debugging", "These may change.")
group.add_option("-d", "--debug", "--trace", action="store_true", help="show each step")
parser.add_option_group(group)

if os.environ.get("LIST_OPTIONS"):
    options = {**parser._short_opt, **parser._long_opt}
    print(json.dumps({name: "required" if each.takes_value() else "none" for name, each in options.items()}))
else:
    values, words = parser.parse_args()
    print(json.dumps({**vars(values), "words": words}))
