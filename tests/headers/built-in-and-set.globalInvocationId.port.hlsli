#ifndef ATOMPORT_globalInvocationId
#define ATOMPORT_globalInvocationId
static uint3 globalInvocationId;
#endif
