import { CfnOutput } from "aws-cdk-lib";
import { EventBus } from "aws-cdk-lib/aws-events";
import { Construct } from "constructs";
import { type Configuration, type ConfigurationInput, parseConfiguration } from "../packages/partners/configuration.ts";
import { partiesOf } from "../packages/pipeline/gateway.ts";
import { Alarms } from "./alarms.ts";
import { ConsoleApi } from "./console-api.ts";
import { type ConsoleSettings, ConsoleSite } from "./console-site.ts";
import { addDashboard } from "./dashboard.ts";
import { applyRetention, type RetentionSettings } from "./expiry.ts";
import { HttpsApi, type HttpsSettings } from "./https-api.ts";
import { IdentityProvider } from "./identity-provider.ts";
import { Mailer } from "./mailer.ts";
import { Pipeline } from "./pipeline.ts";
import { SftpServer } from "./sftp-server.ts";
import { Storage } from "./storage.ts";

export interface PayerGateProps extends ConfigurationInput {
  /** The path of a module that exports `profiles`: your own companion guides, beside the built-in ones. */
  readonly profiles?: string;
  /** Whether to create the SFTP endpoint, which is billed by the hour even when idle. The default is true. */
  readonly transferFamily?: boolean;
  /** The HTTPS front door, for the 270 and 276. It is there unless this is false. */
  readonly https?: HttpsSettings | false;
  /** The console for analysts. It is there unless this is false, and has no users until `payergate user` adds one. */
  readonly console?: ConsoleSettings | false;
  /** An address to subscribe to the alarms. */
  readonly alarmEmail?: string;
  /** How many copies of each queue's worker may run at once, from 2 to 1,000. The default is 20. */
  readonly maxConcurrency?: number;
  /** Whether the calendar starts the scheduled workflows. The default is true. */
  readonly schedules?: boolean;
  readonly retention?: RetentionSettings;
}

function withoutCredentials({ partners, ...rest }: Configuration): Configuration {
  return { ...rest, partners: partners.map((partner) => ({ ...partner, credentials: {} })) };
}

function checkProfiles(configuration: Configuration): void {
  for (const { id, alsoGets } of configuration.partners) {
    for (const further of [undefined, ...alsoGets]) {
      const { profile, identifiers } = partiesOf({ configuration, profiles: [] }, id, further);
      for (const [name, [pattern, form]] of Object.entries(profile.identifierForms ?? {})) {
        const value = identifiers[name];
        if (value !== undefined && !pattern.test(value))
          throw new Error(`For the partner ${id}, the identifier ${name} is "${value}". Use ${form}.`);
      }
    }
  }
}

/** The whole gateway. Its logical ids and outputs are fixed, so a stack holds one. */
export class PayerGate extends Construct {
  readonly storage: Storage;
  /** Carries the events that the gateway publishes, such as a hand-off of accepted claims. */
  readonly eventBus: EventBus;
  readonly alarms: Alarms;
  readonly pipeline: Pipeline;
  readonly identity: IdentityProvider;
  readonly sftp: SftpServer | undefined;
  readonly https: HttpsApi | undefined;
  readonly console: ConsoleApi | undefined;

  constructor(scope: Construct, id: string, props: PayerGateProps) {
    super(scope, id);
    const {
      profiles,
      transferFamily = true,
      https = {},
      console: consoleSettings = {},
      alarmEmail,
      maxConcurrency = 20,
      schedules = true,
      retention = {},
      ...input
    } = props;
    const configuration = parseConfiguration(input);
    // A user's own profiles are known only once they are bundled.
    if (profiles === undefined) checkProfiles(configuration);

    const storage = new Storage(this, "Storage");
    const eventBus = new EventBus(this, "Events");
    const alarms = new Alarms(this, "Alarms", { key: storage.key, email: alarmEmail });
    this.storage = storage;
    this.eventBus = eventBus;
    this.alarms = alarms;

    const deployment = { configuration: withoutCredentials(configuration), profiles };
    const mailer = configuration.mailFrom ? new Mailer(this, "Mailer", configuration.mailFrom) : undefined;
    this.pipeline = new Pipeline(this, "Pipeline", {
      storage,
      eventBus,
      alarms,
      mailer,
      deployment,
      maxConcurrency,
      schedules,
    });
    const checksLogins = { storage, alarms, deployment: { configuration, profiles } };
    this.identity = new IdentityProvider(this, "Identity", checksLogins);
    this.https = https
      ? new HttpsApi(this, "Https", { ...https, ...checksLogins, pipeline: this.pipeline })
      : undefined;
    this.sftp = transferFamily ? new SftpServer(this, "Sftp", { identityProvider: this.identity.lambda }) : undefined;
    this.console = consoleSettings
      ? new ConsoleApi(this, "Console", { storage, alarms, deployment, pipeline: this.pipeline })
      : undefined;

    this.output("MailboxBucket", storage.mailbox.bucketName);
    this.output("ArchiveBucket", storage.archive.bucketName);
    this.output("TableName", storage.table.tableName);
    this.output("IntakeQueueUrl", this.pipeline.intake.queue.queueUrl);
    this.output("IdentityFunction", this.identity.lambda.functionName);
    this.output("OperationsFunction", this.pipeline.operations.lambda.functionName);
    this.output("EventBusName", eventBus.eventBusName);
    if (this.sftp) this.output("SftpEndpoint", this.sftp.hostName);
    if (this.console && consoleSettings) {
      this.output("ConsoleUserPool", this.console.users.userPoolId);
      this.output("ConsoleClient", this.console.client.userPoolClientId);
      this.output("ConsoleApiId", this.console.api.apiId);
      if (consoleSettings.site !== false) {
        const site = new ConsoleSite(this, "Site", { ...consoleSettings, api: this.console, storage });
        this.output("ConsoleUrl", site.url);
        if (consoleSettings.domain) this.output("ConsoleTarget", site.distribution.distributionDomainName);
      }
    }
    if (this.https) {
      this.output("HttpsEndpoint", this.https.url);
      this.output("HttpsFunction", this.https.handler.lambda.functionName);
      for (const [n, { regionalDomainName }] of this.https.domains.entries())
        this.output(`HttpsTarget${n + 1}`, regionalDomainName);
    }
    addDashboard(this, { alarms, storage, pipeline: this.pipeline });
    applyRetention(this, storage, retention);
  }

  /** The command line finds a deployed gateway by these keys. */
  private output(key: string, value: string): void {
    new CfnOutput(this, key, { key, value });
  }
}
