# Included by each project's Makefile, which sets FLAGS for `calcdocs build`.
ROOT = ../..
include $(ROOT)/venv.mk

.DEFAULT_GOAL := build
.PHONY: build
build: $(READY)
	name=$$(basename "$$PWD") && cd $(ROOT) && $(BIN)/calcdocs build "projects/$$name" $(FLAGS)
