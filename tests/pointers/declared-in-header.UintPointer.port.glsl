#ifndef ATOMPORT_UintPointer
#define ATOMPORT_UintPointer
layout(buffer_reference) buffer UintPointer;
#endif
