using Outbatch;
using Outbatch.Cli;

using var interrupt = new Interrupt();
return new App(new Planner(), Terminal.OfProcess()).Run(args, interrupt.Token);
