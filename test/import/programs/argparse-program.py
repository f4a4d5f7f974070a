"""Prints the values that argparse reads. With LIST_OPTIONS set, prints what each spelling takes."""
import argparse
import json
import os

parser = argparse.ArgumentParser(prog="resize", description="Resize pictures.")
parser.add_argument("source", help="the folder to read")
parser.add_argument("pictures", nargs="*", help="only these pictures")
parser.add_argument("-v", "--verbose", action="count", default=0, help="say more; may be repeated")
parser.add_argument("-o", "--output", metavar="DIR", default="out", help="where to write (default: %(default)s)")
parser.add_argument("--format", choices=["png", "jpeg", "webp"], help="what to write")
parser.add_argument("--quality", type=int, metavar="N", default=80, help="from 1 to 100 (default: %(default)s)")
parser.add_argument("--size", nargs=2, metavar=("W", "H"), help="the new size")
parser.add_argument("--tags", nargs="+", metavar="TAG", help="words to store in each picture")
parser.add_argument("-x", "--exclude", action="append", help="skip these, even where the other choice is --no-such-option")
parser.add_argument("--log", nargs="?", const=True, help="keep a log")
parser.add_argument("--crop", action=argparse.BooleanOptionalAction, help="cut the edges off")
network = parser.add_argument_group("upload")
network.add_argument("--a-very-long-option-name", metavar="SERVER")
network.add_argument("-n", action="store_true", help="only pretend")

if os.environ.get("LIST_OPTIONS"):
    takes = lambda action: {0: "none", "?": "optional", "*": "optional"}.get(action.nargs, "required")
    print(json.dumps({name: takes(action) for action in parser._actions for name in action.option_strings}))
else:
    print(json.dumps(vars(parser.parse_args())))
