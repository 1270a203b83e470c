// SPDX-License-Identifier: MIT

// Generated vertex shaders run on each driver, and their results come back by stream output.

#include <random>

#include "../d3d10/client.h"
#include "helpers.h"

namespace d3dpipe::sm4 {
namespace {

constexpr uint32_t vertices = 32;
using Results = std::array<uint32_t, vertices>;

class Execution : public testing::TestWithParam<const char *> {
protected:
   /// `code` has the vertex's number in v0.x, and leaves its result in o0.x.
   Results run(const std::string &code)
   {
      Results results{};
      const uint32_t shader = client.shader(
         "vs_4_0\ndcl_input_sgv v0.x, vertex_id\ndcl_output o0.x\ndcl_temps 2\n" + code);
      const uint32_t buffer = client.buffer(D3DPIPE_USAGE_STREAM_OUTPUT, sizeof results * 4);
      client.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{D3DPIPE_STAGE_VERTEX, shader});
      client.add(D3DPIPE_OP_SETOUTPUTLAYOUT, client.output_layout({0}));
      client.add(D3DPIPE_OP_SETOUTPUTBUFFER, d3dpipe_output_buffer{0, buffer, 0});
      client.add(D3DPIPE_OP_DRAW,
                 d3dpipe_instanced_draw{uint32_t(d3d::Topology::pointlist), vertices, 0, 1, 0});

      std::vector<std::array<uint32_t, 4>> outputs(vertices);
      client.read(buffer, std::as_writable_bytes(std::span(outputs)));
      std::ranges::transform(outputs, results.begin(), [](const auto &o0) { return o0[0]; });
      return results;
   }

   static bool on_softpipe() { return GetParam() == std::string_view("softpipe"); }

   test::Client client{nullptr, GetParam()};
};

/// Random control flow, as assembly and as C++ that does the same. Each step mixes its own number
/// into a hash (r0.x), and each branch depends on the hash, so the result tells the whole path.
class RandomProgram {
public:
   explicit RandomProgram(uint32_t seed) : random_(seed)
   {
      std::string subroutines;
      for (unsigned label = 0; label < 2; label++) {
         text_.clear();
         routines_.push_back(block({2}));
         subroutines += format("label l%u\n", label) + text_ + "ret\n";
      }
      text_ = "imul null, r0.x, v0.x, l(0x9e3779b9)\nmov r0.y, l(0)\nmov o0.x, r0.x\n";
      main_ = block({4});
      text_ += "ret\n" + subroutines;
   }

   const std::string &text() const { return text_; }

   uint32_t result_of(uint32_t vertex) const
   {
      State state{vertex * 0x9e3779b9};
      main_(state);
      return state.hash;
   }

private:
   static constexpr uint32_t max_iterations = 20;

   struct State {
      uint32_t hash;
      uint32_t iterations = 0; ///< Of all loops together, in r0.y.
   };

   enum class Flow { next, break_, continue_, return_ };
   using Action = std::function<Flow(State &)>;
   using Test = std::function<bool(const State &)>;

   struct Place {
      unsigned depth_left;
      bool can_break = false;
      bool can_continue = false;
   };

   uint32_t below(uint32_t limit) { return random_() % limit; }

   Action block(Place place)
   {
      std::vector<Action> actions{step()};
      for (uint32_t count = below(4); count--;) {
         actions.push_back(statement(place));
         actions.push_back(step());
      }
      return [actions](State &state) {
         for (const Action &action : actions) {
            if (const Flow flow = action(state); flow != Flow::next)
               return flow;
         }
         return Flow::next;
      };
   }

   Action step()
   {
      const uint32_t number = random_();
      text_ += format("umad r0.x, r0.x, l(69069), l(%u)\nmov o0.x, r0.x\n", number);
      return [number](State &state) {
         state.hash = state.hash * 69069 + number;
         return Flow::next;
      };
   }

   Test conditional(const char *mnemonic, const std::string &rest = "")
   {
      const uint32_t bits = 3u << (16 + below(15));
      const bool nonzero = below(3) == 0;
      text_ += format("and r1.x, r0.x, l(%u)\n%s_%s r1.x%s\n", bits, mnemonic, nonzero ? "nz" : "z",
                      rest.c_str());
      return [=](const State &state) { return bool(state.hash & bits) == nonzero; };
   }

   Action jump(const std::string &mnemonic, Flow flow)
   {
      if (below(4) == 0) {
         text_ += mnemonic + "\n";
         return [flow](State &) { return flow; };
      }
      return [flow, test = conditional((mnemonic + "c").c_str())](State &state) {
         return test(state) ? flow : Flow::next;
      };
   }

   Action call()
   {
      const uint32_t label = below(routines_.size());
      return [routine = routines_[label],
              test = conditional("callc", format(", l%u", label))](State &state) {
         if (test(state))
            routine(state);
         return Flow::next;
      };
   }

   Action branch(Place place)
   {
      const Test test = conditional("if");
      const Action taken = block(place);
      text_ += "else\n";
      const Action not_taken = block(place);
      text_ += "endif\n";
      return [=](State &state) { return test(state) ? taken(state) : not_taken(state); };
   }

   Action loop(Place place)
   {
      text_ += format("loop\niadd r0.y, r0.y, l(1)\nuge r1.x, r0.y, l(%u)\nbreakc_nz r1.x\n",
                      max_iterations);
      const Action body = block({place.depth_left, true, true});
      text_ += "endloop\n";
      return [body](State &state) {
         Flow flow = Flow::next;
         while (flow != Flow::break_ && flow != Flow::return_ &&
                ++state.iterations < max_iterations)
            flow = body(state);
         return flow == Flow::return_ ? flow : Flow::next;
      };
   }

   /// Three labels for the selectors 0 to 3, of which one may be a default.
   Action selection(Place place)
   {
      const uint32_t default_at = below(4);
      text_ += "ushr r1.x, r0.x, l(30)\nswitch r1.x\n";
      std::vector<Action> cases;
      for (uint32_t i = 0; i < 3; i++) {
         text_ += i == default_at ? "default\n" : format("case l(%u)\n", i);
         cases.push_back(block({place.depth_left, true, place.can_continue}));
      }
      text_ += "endswitch\n";
      return [=](State &state) {
         Flow flow = Flow::next;
         const uint32_t selector = state.hash >> 30;
         for (size_t i = selector == 3 ? default_at : selector; i < 3 && flow == Flow::next; i++)
            flow = cases[i](state);
         return flow == Flow::break_ ? Flow::next : flow;
      };
   }

   Action statement(Place place)
   {
      const uint32_t choice = below(place.depth_left ? 12 : 6);
      place.depth_left--;
      if (choice >= 6)
         return choice < 8 ? branch(place) : choice < 10 ? loop(place) : selection(place);
      if (choice < 2 && place.can_break)
         return jump("break", Flow::break_);
      if (choice < 4 && place.can_continue)
         return jump("continue", Flow::continue_);
      return choice == 5 || routines_.empty() ? jump("ret", Flow::return_) : call();
   }

   std::mt19937 random_;
   std::string text_;
   std::vector<Action> routines_;
   Action main_;
};

/// --gtest_shuffle --gtest_repeat=N tries other seeds.
TEST_P(Execution, RandomControlFlowTakesTheRightPath)
{
   const bool explores = testing::GTEST_FLAG(shuffle);
   const uint32_t first = explores ? testing::UnitTest::GetInstance()->random_seed() * 100 : 0;
   for (uint32_t seed = first; seed < first + 12; seed++) {
      const RandomProgram program(seed);
      Results expected;
      for (uint32_t vertex = 0; vertex < vertices; vertex++)
         expected[vertex] = program.result_of(vertex);
      ASSERT_EQ(run(program.text()), expected) << "seed " << seed << "\n" << program.text();
   }
}

TEST_P(Execution, EarlyReturnsDoNotNest)
{
   if (on_softpipe())
      GTEST_SKIP() << "softpipe's own optimiser nests them, beyond what it can run";
   std::string code;
   for (unsigned i = 0; i < 200; i++)
      code += format("mov o0.x, l(%u)\niadd r0.x, v0.x, l(%d)\nretc_z r0.x\n", i, 150 - int(i));
   EXPECT_EQ(run(code)[7], 157u);
}

std::string nested_ifs(unsigned depth)
{
   std::string code;
   for (unsigned i = 0; i < depth; i++)
      code += format("ult r0.x, v0.x, l(%u)\nif_nz r0.x\nmov o0.x, l(%u)\n", depth + 6 - i, i);
   return code + repeat("endif\n", depth);
}

TEST_P(Execution, BlocksNestToTheDriversLimitAndAreRefusedBeyondIt)
{
   const std::string twice_the_limit = repeat("if_nz v0.x\n", max_block_depth) + "call l0\n" +
                                       repeat("endif\n", max_block_depth) + "ret\nlabel l0\n" +
                                       nested_ifs(max_block_depth);
   EXPECT_THROW(run(twice_the_limit), Error);

   const unsigned depth = on_softpipe() ? 32 : max_block_depth;
   const Results results = run(nested_ifs(depth));
   EXPECT_EQ(results[0], depth - 1);
   EXPECT_EQ(results[31], depth - 26);
}

std::string through_array(unsigned length)
{
   return format("dcl_indexabletemp x0[%u]\n"
                 "imul null, r0.x, v0.x, l(2)\n"
                 "mov x0[r0.x + 1].y, r0.x\n"
                 "mov x0[r0.x + 5000].y, l(1)\n"
                 "mov x0[3].y, l(7)\n"
                 "mov o0.x, x0[r0.x + 1].y\n",
                 length);
}

TEST_P(Execution, LongArraysWorkOrAreRefused)
{
   if (on_softpipe()) {
      EXPECT_THROW(run(through_array(max_temps - 2)), Error);
      EXPECT_THROW(run("mov r0, v0.x\n" + repeat("mul r0, r0, r0\n", 33000) + "mov o0.x, r0"),
                   Error);
   }
   const Results results = run(through_array(on_softpipe() ? 64 : max_temps - 2));
   for (uint32_t vertex = 0; vertex < vertices; vertex++)
      EXPECT_EQ(results[vertex], vertex == 1 ? 7 : vertex * 2);
}

INSTANTIATE_TEST_SUITE_P(Drivers, Execution, testing::Values("llvmpipe", "softpipe"),
                         [](const auto &test) { return test.param; });

} // namespace
} // namespace d3dpipe::sm4
