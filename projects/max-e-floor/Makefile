FLAGS =

include ../project.mk
