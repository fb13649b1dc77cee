import { Button, FileButton, Grid, NativeSelect, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { useState } from "react";
import type { Seeking } from "../../explanation/listing.ts";
import { uploadOf, useApi, usePlan } from "../api.ts";
import { count } from "../format.ts";
import { Card, Page, Status } from "../parts/layout.tsx";
import { FindingList, Listing, ListingPaging } from "../parts/listing.tsx";
import { Failure, Loaded } from "../parts/states.tsx";

export function Check() {
  const profiles = [...new Set([...usePlan().partners.map(({ profile }) => profile), "hipaa"])];
  const [profile, setProfile] = useState(profiles[0] ?? "hipaa");
  const [seeking, seek] = useState<Seeking>({});
  const [isOver, setOver] = useState(false);
  const reading = useMutation({
    mutationFn: (file: File) => uploadOf(file, { packs: true }),
    onSuccess: () => seek({ finding: 0 }),
  });
  const file = reading.data;
  const query = useApi("check", file && { file, profile, ...seeking }, { paged: file !== undefined });

  useWindowEvent("dragover", (event) => {
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent("dragleave", () => setOver(false));
  useWindowEvent("drop", (event) => {
    event.preventDefault();
    setOver(false);
    const dropped = event.dataTransfer?.files[0];
    if (dropped) reading.mutate(dropped);
  });

  const choice = (
    <NativeSelect
      aria-label="Profile"
      data={profiles}
      value={profile}
      onChange={(event) => setProfile(event.currentTarget.value)}
    />
  );
  return (
    <Page
      name="Check a file"
      about="Nothing is kept or sent on. Checks that need earlier files or members are left out."
      actions={choice}
    >
      <div className="drop-zone" data-over={isOver || undefined}>
        <FileUp size={22} strokeWidth={1.5} />
        <Text mb="xs">Drop an X12 or flat file anywhere on this page</Text>
        <FileButton
          inputProps={{ "aria-label": "File to check" }}
          onChange={(chosen) => chosen && reading.mutate(chosen)}
        >
          {(props) => (
            <Button {...props} variant="default">
              Choose a file
            </Button>
          )}
        </FileButton>
      </div>
      <Failure error={reading.error} />
      <Loaded query={query}>
        {({ result, units, acceptedUnits, errors, warnings, findings, page }) => (
          <>
            <Text role="status">
              <Status is={result} /> <b>{file?.name}</b> · accepted: {count(acceptedUnits)} of {count(units)} · errors:{" "}
              {count(errors)} · warnings: {count(warnings)}
            </Text>
            <Grid gap="sm">
              <Grid.Col span={{ base: 12, md: 4 }}>
                <Card
                  title={findings.length < errors + warnings ? `The first ${findings.length} findings` : "Findings"}
                >
                  <FindingList findings={findings} seek={seek} />
                </Card>
              </Grid.Col>
              <Grid.Col span={{ base: 12, md: 8 }}>
                <Card title="File" actions={<ListingPaging page={page} seek={seek} />}>
                  <Listing page={page} />
                </Card>
              </Grid.Col>
            </Grid>
          </>
        )}
      </Loaded>
    </Page>
  );
}
