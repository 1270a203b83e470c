// SPDX-License-Identifier: MIT

// The subcommands of d3dpipe. Each returns the exit code, or throws an Error.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace d3dpipe::tools {

/// The format of the vertices that go with a raw command buffer.
struct VertexOptions {
   std::string fvf = "0"; ///< a number, or names joined by '|'
   uint32_t size = 0;

   uint32_t parsed_fvf() const;
   /// 0 if neither option gives it.
   uint32_t stride() const;
};

struct BenchOptions {
   std::vector<std::string> workloads; ///< none means all
   uint32_t rounds = 21;
   bool peers = false, submit_only = false;
   std::string dxvk, json; ///< with `peers`

   bool wants(std::string_view workload) const;
};
std::vector<std::string> bench_workload_names();
int bench(const BenchOptions &options);
std::vector<std::string> peer_workload_names();
int bench_peers(const BenchOptions &options);

int doctor();

struct DumpOptions {
   std::string file;
   VertexOptions vertex;
   bool tokens = false;
   uint64_t frame = 0; ///< of a capture, from 1; 0 means all
};
int dump(const DumpOptions &options);

int info();

struct InstallOptions {
   std::vector<std::string> apis; ///< none means all
};
std::vector<std::string> api_names();
int install(const InstallOptions &options);
int uninstall(const InstallOptions &options);

struct ProfileOptions {
   std::vector<std::string> command; ///< a program or a capture, then its arguments
   std::string output;
   uint32_t top = 20;
};
int profile_time(const ProfileOptions &options);

struct ReplayOptions {
   std::string file, output;
   // For a capture:
   uint64_t frame = 0; ///< the last to replay, from 1; 0 means all
   std::string frames; ///< a folder
   uint32_t loop = 0;
   bool check = false, unfinished = false;
   // For a raw buffer:
   std::string commands, vertices;
   VertexOptions vertex;
   std::string size = "640x480";
   uint32_t api = 9;
};
int replay(const ReplayOptions &options);

struct ReportOptions {
   std::string output = "d3dpipe-report.txt";
   std::string tests; ///< empty means those that came with the command
   uint32_t rounds = 11;
};
int report(const ReportOptions &options);

struct RunOptions {
   std::vector<std::string> command; ///< the program, then its arguments
   std::string capture;
   bool as_wine = false; ///< the command is Wine's, and only what `install` chose is replaced
};
int run(const RunOptions &options);

struct TestOptions {
   std::vector<std::string> paths;
   std::string images = ".";
   uint32_t timeout = 60;
   bool submit_only = false;
};
int test(const TestOptions &options);

} // namespace d3dpipe::tools
