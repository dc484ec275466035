using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Outbatch.Benchmarks;

var job = BenchmarkDotNet.Jobs.Job.ShortRun;
var config = DefaultConfig.Instance.AddJob(BenchmarkDotNet.Jobs.JobExtensions.WithToolchain(job, InProcessEmitToolchain.Instance));
BenchmarkRunner.Run<WarmSolves>(config.WithArtifactsPath("artifacts/benchmarks"), args);
