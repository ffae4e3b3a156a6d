# `make` builds the library and the C example into $(OUT); `make mpi` builds the MPI example.
OUT ?= build
MPICC ?= mpicc
CFLAGS ?= -O2
FLAGS = -std=c99 -pedantic -Wall -Wextra -Werror -I. $(CFLAGS)
OBJECTS = $(patsubst %.c,$(OUT)/%.o,$(wildcard szg*.c))

all: $(OUT)/run
mpi: $(OUT)/sum-of-squares

$(OUT)/%.o: %.c szg.h szg-private.h
	@mkdir -p $(OUT)
	$(CC) $(FLAGS) -c $< -o $@

$(OUT)/libszg.a: $(OBJECTS)
	$(AR) rcs $@ $^

$(OUT)/run: examples/run.c $(OUT)/libszg.a
	$(CC) $(FLAGS) $^ -lcurl -o $@

$(OUT)/sum-of-squares: examples/sum-of-squares.c $(OUT)/libszg.a
	$(MPICC) $(FLAGS) $^ -lcurl -o $@

.PHONY: all mpi
