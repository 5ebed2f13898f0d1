from calcdocs.cli import main

main()
