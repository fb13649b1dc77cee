import { defineConfig } from "vitest/config";

// Time limits only end a test that hangs. None of them is a measure of speed.
const limits = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    // Stack tests mostly wait, and loading the guides and the AWS SDK anew for each file would take minutes.
    maxWorkers: 3,
    isolate: false,
    env: {
      AWS_EC2_METADATA_DISABLED: "true",
      AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
    },
    projects: [
      {
        extends: true,
        test: {
          ...limits,
          name: "unit",
          include: ["{infra,functions,packages,test}/**/*.test.ts"],
          exclude: ["test/{stack,trust}/**"],
        },
      },
      {
        extends: true,
        test: {
          ...limits,
          name: "stack",
          include: ["test/stack/**/*.test.ts"],
          globalSetup: "test/stack/harness/setup.ts",
        },
      },
      {
        extends: true,
        test: {
          name: "trust",
          include: ["test/trust/**/*.test.ts"],
          globalSetup: "test/stack/harness/setup.ts",
          testTimeout: 1_800_000,
          hookTimeout: 1_800_000,
        },
      },
    ],
  },
});
