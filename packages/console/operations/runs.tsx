import { useApi } from "../api.ts";
import { day, duration, size } from "../format.ts";
import { Card, Page, Save, Status, Time, To } from "../parts/layout.tsx";
import { Loaded } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";

export function Runs() {
  return (
    <Page name="Workflow runs" about="One that stays unfinished has failed, and has raised its alarm.">
      <Loaded query={useApi("runs", {})}>
        {(runs) => (
          <Card>
            <Rows
              of={runs}
              empty="No workflow has run for this plan yet. The calendar starts them, and so does payergate run."
              numbers={["Took"]}
              columns={{
                workflow: ({ id, workflow, transmission }) => (
                  <To path={transmission ? ["transmissions", transmission] : ["runs", id]}>{workflow}</To>
                ),
                for: ({ date, transmission, dry }) =>
                  transmission ? `Transmission ${transmission}` : `${day(date)}${dry ? ", dry" : ""}`,
                started: ({ startedAt }) => <Time at={startedAt} />,
                took: ({ startedAt, finishedAt }) =>
                  finishedAt && duration((Date.parse(finishedAt) - Date.parse(startedAt)) / 1000),
                status: ({ finishedAt }) => <Status is={finishedAt ? "finished" : "unfinished"} />,
              }}
            />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}

export function RunPage({ id: run }: { id: string }) {
  const [workflow, , which = ""] = run.split("/");
  return (
    <Page
      name={`Run of ${workflow}`}
      about={`For ${day(which)}${which.includes("dry") ? ". It was dry, so nothing was delivered." : ""}`}
    >
      <Loaded query={useApi("runFiles", { run })}>
        {(files) => (
          <Card title="Reports and files">
            <Rows
              of={files}
              empty="This run has published no files."
              numbers={["Size"]}
              columns={{
                file: ({ name }) => (
                  <Save inline from="downloadRunFile" input={{ run, name }}>
                    {name.split("/").at(-1)}
                  </Save>
                ),
                for: ({ name }) => (name.includes("/") ? name.split("/")[0] : "The payer"),
                size: ({ bytes }) => size(bytes),
              }}
            />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}
