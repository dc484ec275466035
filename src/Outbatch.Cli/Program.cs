using Outbatch;
using Outbatch.Cli;

WarmUp.Start();
using var interrupt = new Interrupt();
return new App(new Planner(), Terminal.OfProcess()).Run(args, interrupt.Token);
