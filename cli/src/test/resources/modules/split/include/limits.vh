`define LARGEST 31'h7f7fffff
