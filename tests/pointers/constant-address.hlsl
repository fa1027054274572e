// glslang takes what a constant pointer leads to for a constant, so the address goes through a variable.
static const uint64_t MAILBOX = 4096;

[numthreads(1, 1, 1)]
void main() {
    vk::RawBufferStore<uint>(MAILBOX, 1);
}
