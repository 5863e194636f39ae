#pragma once

#include <QDebug>

#include <array>
#include <random>
#include <sstream>
#include <stdexcept>

// The part of RapidCheck's interface that the tests use, because Debian offers no source to build it from.
// A property is tried on seeded values, and a failure is not shrunk.
namespace rc {

inline std::mt19937_64 engine;
inline std::ostringstream notes;
inline constexpr int kNominalSize = 100;
inline int size = kNominalSize;

struct Discarded {};

template <typename Make> struct Gen {
    Make make;
    auto operator*() const { return make(); }
};

namespace gen {

template <typename Whole> auto arbitrary() {
    return Gen{[] { return static_cast<Whole>(engine()); }};
}

inline auto inRange(int low, int end) {
    return Gen{[=] { return std::uniform_int_distribution(low, end - 1)(engine); }};
}

auto elementOf(auto values) {
    return Gen{[=] { return values[engine() % values.size()]; }};
}

auto element(auto... values) { return elementOf(std::array{values...}); }

auto noShrink(auto generator) { return generator; }

auto resize(int to, auto generator) {
    return Gen{[=] {
        const int before = std::exchange(size, to);
        auto value = *generator;
        size = before;
        return value;
    }};
}

template <typename Container> auto container(auto each) {
    return Gen{[=] {
        Container values;
        for (int left = *inRange(0, size + 1); left > 0; --left) {
            values.push_back(*each);
        }
        return values;
    }};
}

} // namespace gen

bool check(auto property) {
    constexpr int cases = 400;
    engine.seed(2021);
    for (int passed = 0, discarded = 0; passed < cases;) {
        notes.str({});
        try {
            property();
            ++passed;
        } catch (const Discarded&) {
            if (++discarded > 10 * cases) {
                return false;
            }
        } catch (const std::exception& failure) {
            qWarning() << failure.what() << notes.str().c_str();
            return false;
        }
    }
    return true;
}

} // namespace rc

#define RC_LOG() rc::notes
#define RC_FAIL(text) throw std::runtime_error(text)
#define RC_ASSERT(...) (__VA_ARGS__) ? void() : RC_FAIL(#__VA_ARGS__)
#define RC_PRE(...) (__VA_ARGS__) ? void() : throw rc::Discarded()
