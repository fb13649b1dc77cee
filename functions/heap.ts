import { setFlagsFromString } from "node:v8";

// Left alone, V8 lets the heap grow to four times what is in use before it collects. A step that streams needs no such room.
setFlagsFromString("--heap-growing-percent=50");
