// A test double for libcuda.so.1, which runs the kernels' host builds. It is as strict as a driver or stricter:
// memory belongs to one context and starts as rubbish, a kernel runs only when it is waited for, and a kernel's fault
// spoils its context. TestDriver.java steers it through the functions named test_*.
#include <dlfcn.h>

#include <cstdio>
#include <map>
#include <set>
#include <vector>

#include "../../main/cuda/exponential.cuh"

using Kernel = void (*)(char*, long long);

enum Result {
  SUCCESS = 0,
  INVALID_VALUE = 1,
  OUT_OF_MEMORY = 2,
  NO_DEVICE = 100,
  INVALID_CONTEXT = 201,
  INVALID_HANDLE = 400,
  NOT_FOUND = 500,
  ILLEGAL_ADDRESS = 700,
};

constexpr size_t GUARD = 4096;
constexpr char RUBBISH = 0x5A;

struct Function {
  Kernel kernel;
};

struct Device {
  size_t memory = 0, used = 0;
  int fault = SUCCESS;
  bool retained = false;
  std::map<char*, size_t> allocations;
  std::map<std::string, Function> functions;
  std::set<std::string> modules;
  std::map<std::string, int> calls;
  // The launch that has not been waited for.
  Kernel kernel = nullptr;
  char* workspace;
  long long blocks_at;
  unsigned blocks, threads;

  bool owns(const char* address, size_t bytes) const {
    for (auto [start, size] : allocations) {
      if (address >= start && address + bytes <= start + size) return true;
    }
    return false;
  }

  void free(char* address) {
    used -= allocations[address];
    allocations.erase(address);
    delete[] address;
  }

  int wait() {
    try {
      // Backwards, so that nothing can come to rely on the natural order.
      for (blockIdx.x = blocks; kernel && blockIdx.x-- > 0;) {
        for (threadIdx.x = threads; threadIdx.x-- > 0;) kernel(workspace, blocks_at);
      }
    } catch (const std::out_of_range& error) {
      std::fprintf(stderr, "kernel fault: %s\n", error.what());
      fault = ILLEGAL_ADDRESS;
    }
    kernel = nullptr;
    for (auto [start, size] : allocations) {
      if (std::string(start + size, GUARD) != std::string(GUARD, RUBBISH)) fault = ILLEGAL_ADDRESS;
    }
    return fault;
  }
};

struct Failure {
  std::string call;
  int device, after, times, code;
};

static std::vector<Device> devices = {{.memory = 1 << 28}};
static Failure failure;
static int most_running;
static bool corrupting, idling;
static thread_local Device* current;

// Counts a call and says how it fails, if it does.
static int enter(const char* call, Device* device) {
  if (!device) return INVALID_CONTEXT;
  device->calls[call]++;
  if (failure.call == call && device == &devices[failure.device] && failure.after-- <= 0 && failure.times-- > 0) {
    if (failure.code >= ILLEGAL_ADDRESS) device->fault = failure.code;
    return failure.code;
  }
  return device->fault;
}

#define ENTER(device) \
  if (int code = enter(__func__, device)) return code
#define ENTER_CONTEXT() ENTER(current && current->retained ? current : nullptr)

#pragma GCC visibility push(default)
extern "C" {

void test_reset(int count, long long memory) {
  devices.assign(count, {.memory = size_t(memory)});
  failure = {};
  most_running = 0;
  corrupting = idling = false;
  current = nullptr;
}

void test_fail(const char* call, int device, int after, int times, int code) {
  failure = {call, device, after, times, code};
}

long long test_log(long long bits) { return __double_as_longlong(strict_log(__longlong_as_double(bits))); }

void test_corrupt() { corrupting = true; }

void test_idle() { idling = true; }

int test_calls(const char* call, int device) { return devices[device].calls[call]; }

int test_most_running() { return most_running; }

long long test_bytes_in_use() {
  long long bytes = 0;
  for (const Device& device : devices) bytes += device.used;
  return bytes;
}

int cuInit(unsigned) { return devices.empty() ? NO_DEVICE : SUCCESS; }

int cuDeviceGetCount(int* count) {
  *count = devices.size();
  return SUCCESS;
}

int cuDeviceGet(int* device, int number) {
  *device = number;
  return SUCCESS;
}

int cuDeviceGetName(char* name, int length, int) {
  std::snprintf(name, length, "Test double");
  return SUCCESS;
}

// Asked only for the multiprocessors.
int cuDeviceGetAttribute(int* value, int attribute, int device) {
  *value = 1 + device;
  return attribute == 16 ? SUCCESS : INVALID_VALUE;
}

int cuDevicePrimaryCtxRetain(Device** context, int device) {
  ENTER(&devices[device]);
  *context = &devices[device];
  devices[device].retained = true;
  return SUCCESS;
}

int cuDevicePrimaryCtxRelease_v2(int number) {
  Device& device = devices[number];
  while (!device.allocations.empty()) device.free(device.allocations.begin()->first);
  device.retained = false;
  device.kernel = nullptr;
  return SUCCESS;
}

int cuCtxSetCurrent(Device* context) {
  current = context;
  return SUCCESS;
}

int cuCtxSynchronize() {
  ENTER_CONTEXT();
  return current->wait();
}

int cuModuleLoadData(const std::string** module, const char* ptx) {
  ENTER_CONTEXT();
  *module = &*current->modules.insert(ptx).first;
  return SUCCESS;
}

int cuModuleGetFunction(Function** function, const std::string* module, const char* name) {
  ENTER_CONTEXT();
  void* kernel = dlsym(dlopen("libcuda.so.1", RTLD_LAZY | RTLD_NOLOAD), name);
  if (!kernel || module->find(std::string(".entry ") + name + "(") == std::string::npos) return NOT_FOUND;
  *function = &(current->functions[name] = {Kernel(kernel)});
  return SUCCESS;
}

int cuMemGetInfo_v2(size_t* free, size_t* total) {
  ENTER_CONTEXT();
  *free = current->memory - current->used;
  *total = current->memory;
  return SUCCESS;
}

int cuMemAlloc_v2(char** address, size_t bytes) {
  ENTER_CONTEXT();
  if (bytes == 0) return INVALID_VALUE;
  if (current->used + bytes > current->memory) return OUT_OF_MEMORY;
  *address = static_cast<char*>(std::memset(new char[bytes + GUARD], RUBBISH, bytes + GUARD));
  current->allocations[*address] = bytes;
  current->used += bytes;
  return SUCCESS;
}

int cuMemFree_v2(char* address) {
  ENTER_CONTEXT();
  if (int code = current->wait()) return code;
  if (!current->allocations.count(address)) return INVALID_VALUE;
  current->free(address);
  return SUCCESS;
}

int cuMemsetD8_v2(char* address, unsigned char value, size_t bytes) {
  ENTER_CONTEXT();
  if (!current->owns(address, bytes)) return INVALID_VALUE;
  std::memset(address, value, bytes);
  return SUCCESS;
}

int cuMemcpyHtoD_v2(char* to, const char* from, size_t bytes) {
  ENTER_CONTEXT();
  if (!current->owns(to, bytes)) return INVALID_VALUE;
  std::memcpy(to, from, bytes);
  return SUCCESS;
}

int cuMemcpyDtoH_v2(char* to, const char* from, size_t bytes) {
  ENTER_CONTEXT();
  if (int code = current->wait()) return code;
  if (!current->owns(from, bytes)) return INVALID_VALUE;
  std::memcpy(to, from, bytes);
  to[0] ^= corrupting;
  return SUCCESS;
}

int cuLaunchKernel(Function* function, unsigned blocks, unsigned, unsigned, unsigned threads, unsigned, unsigned,
                   unsigned, void*, void** parameters, void**) {
  ENTER_CONTEXT();
  bool loaded_here = false;
  for (auto& [name, loaded] : current->functions) loaded_here |= function == &loaded;
  if (!loaded_here) return INVALID_HANDLE;
  current->workspace = *static_cast<char**>(parameters[0]);
  current->blocks_at = *static_cast<long long*>(parameters[1]);
  if (current->kernel || blocks == 0 || !current->owns(current->workspace, current->blocks_at)) return INVALID_VALUE;
  current->kernel = idling ? nullptr : function->kernel;
  current->blocks = blocks;
  current->threads = threads;
  int running = 0;
  for (const Device& device : devices) running += device.kernel != nullptr;
  most_running = std::max(most_running, running);
  return SUCCESS;
}
}
#pragma GCC visibility pop
