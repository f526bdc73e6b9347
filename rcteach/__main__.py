import sys

from rcteach.cli import main

sys.exit(main())
