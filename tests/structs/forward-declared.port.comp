#version 450

// Prototypes may name a struct that is only declared so far, and a ray payload is a plain struct to other stages.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

struct Basket {
    uint count;
};

struct Total {
    uint cents;
};

uint doubled(Total total) { return total.cents * 2u; }

Total total(Basket self) {
    Total result = { self.count * 25u };
    return result;
}

uint price(Basket basket) { return doubled(total(basket)); }

layout(local_size_x = 1) in;

void main() {
    Basket basket = { 3u };
    results[0] = price(basket);
}
