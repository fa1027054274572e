// Prototypes may name a struct that is only declared so far, and a ray payload is a plain struct to other stages.
RWStructuredBuffer<uint> results : register(u0);

struct Total;
uint doubled(Total total);

struct Basket {
    uint count;
    Total total();
};

struct [raypayload] Total {
    uint cents : read(caller) : write(caller, closesthit);
};

uint price(Basket basket) { return doubled(basket.total()); }

Total Basket::total() {
    Total result = {count * 25};
    return result;
}

uint doubled(Total total) { return total.cents * 2; }

[numthreads(1, 1, 1)]
void main() {
    Basket basket = {3};
    results[0] = price(basket);
}
