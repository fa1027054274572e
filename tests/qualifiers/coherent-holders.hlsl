// A resource is coherent if its type is, or if a globallycoherent parameter, variable, field or result ever holds it.
typedef globallycoherent RWStructuredBuffer<uint> Mailbox;
template <typename T> using Post = globallycoherent RWStructuredBuffer<T>;

Mailbox byTypedef : register(u0);
Post<uint> byTemplate : register(u1);
RWStructuredBuffer<uint> byParameter : register(u2);
RWStructuredBuffer<uint> byLocal : register(u3);
RWStructuredBuffer<uint> byResult : register(u4);
RWStructuredBuffer<uint> byField : register(u5);
RWStructuredBuffer<uint> plain : register(u6);

struct Route {
    Mailbox inbox;
    RWStructuredBuffer<uint> log;
};

uint peek(Mailbox box) { return box[0]; }
uint relay(RWStructuredBuffer<uint> box) { return peek(box); }
globallycoherent RWStructuredBuffer<uint> outbox() { return byResult; }

[numthreads(1, 1, 1)]
void main() {
    globallycoherent RWStructuredBuffer<uint> near = byLocal;
    Route route = {byField, plain};
    route.log[0] = byTypedef[0] + byTemplate[0] + relay(byParameter) + near[0] + outbox()[0] + route.inbox[0];
}
