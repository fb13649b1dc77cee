import { Duration, Validations } from "aws-cdk-lib";
import { ApiMapping, DomainName, HttpApi, HttpMethod, HttpStage, SecurityPolicy } from "aws-cdk-lib/aws-apigatewayv2";
import { HttpLambdaIntegration } from "aws-cdk-lib/aws-apigatewayv2-integrations";
import { Certificate } from "aws-cdk-lib/aws-certificatemanager";
import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import { Bucket } from "aws-cdk-lib/aws-s3";
import { Construct } from "constructs";
import { HTTPS_ROUTES } from "../packages/pipeline/https/routes.ts";
import { BATCH_PARTITIONS } from "../packages/store/batches.ts";
import { HTTPS, POSTED, RECEIVED, REFERENCE, SENT } from "../packages/store/prefixes.ts";
import { accessLogsIn } from "./access-logs.ts";
import type { Alarms } from "./alarms.ts";
import type { Deployment } from "./bundler.ts";
import { GatewayFunction } from "./gateway-function.ts";
import type { Pipeline } from "./pipeline.ts";
import type { Storage } from "./storage.ts";

export interface HttpsDomain {
  /** Such as edi.payer.example. */
  readonly name: string;
  /** Of its certificate in ACM, in the stack's region. */
  readonly certificateArn: string;
  /** A PEM file in S3 of the authorities that sign partners' certificates. With it, every client must present one. */
  readonly trustStore?: { readonly bucket: string; readonly key: string; readonly version?: string };
  /** Mutual TLS needs this too if the domain's certificate is imported or private. */
  readonly ownershipCertificateArn?: string;
}

export interface HttpsSettings {
  /** With any, the API's own address is switched off, since it would be a way around mutual TLS. */
  readonly domains?: readonly HttpsDomain[];
  /** For all partners together. The default is 50, and a burst may be twice that. */
  readonly requestsPerSecond?: number;
}

export interface HttpsApiProps extends HttpsSettings {
  readonly storage: Storage;
  readonly alarms: Alarms;
  readonly pipeline: Pipeline;
  /** With the partners' credentials. */
  readonly deployment: Deployment;
}

/** The HTTPS front door: an HTTP API, and the function that answers it. */
export class HttpsApi extends Construct {
  readonly api: HttpApi;
  readonly handler: GatewayFunction;
  /** In the order given. Each needs a DNS record that leads to its `regionalDomainName`. */
  readonly domains: readonly DomainName[];
  readonly url: string;

  constructor(scope: Construct, id: string, props: HttpsApiProps) {
    super(scope, id);
    const { alarms, deployment, domains = [], requestsPerSecond = 50 } = props;
    // API Gateway waits 30 seconds.
    this.handler = new GatewayFunction(this, "Handler", {
      name: "https",
      alarms,
      deployment,
      timeout: Duration.seconds(28),
    });
    this.connect(props);

    const api = new HttpApi(this, "Api", {
      apiName: "payergate",
      createDefaultStage: false,
      disableExecuteApiEndpoint: domains.length > 0,
    });
    this.api = api;
    const stage = new HttpStage(this, "Stage", {
      httpApi: api,
      autoDeploy: true,
      throttle: { rateLimit: requestsPerSecond, burstLimit: Math.ceil(2 * requestsPerSecond) },
      accessLogSettings: accessLogsIn(this, { certificate: "$context.identity.clientCert.serialNumber" }),
    });
    const integration = new HttpLambdaIntegration("Handler", this.handler.lambda);
    for (const { method, path } of Object.values(HTTPS_ROUTES))
      api.addRoutes({ path, methods: [HttpMethod[method]], integration });
    Validations.of(api).acknowledge({
      id: "AwsSolutions-APIG4",
      reason:
        "CORE puts the password in the body, which no authorizer sees, so the function checks every login. The WSDL is public.",
    });

    this.domains = domains.map((domain) => {
      const domainName = this.domain(domain);
      new ApiMapping(domainName, "Mapping", { api, domainName, stage });
      return domainName;
    });
    this.url = domains[0] ? `https://${domains[0].name}` : api.apiEndpoint;
  }

  private domain({ name, certificateArn, trustStore, ownershipCertificateArn }: HttpsDomain): DomainName {
    const scope = new Construct(this, name);
    const certificate = (id: string, arn: string) => Certificate.fromCertificateArn(scope, id, arn);
    return new DomainName(scope, "Domain", {
      domainName: name,
      certificate: certificate("Certificate", certificateArn),
      ownershipCertificate: ownershipCertificateArn ? certificate("Ownership", ownershipCertificateArn) : undefined,
      securityPolicy: SecurityPolicy.TLS_1_2,
      mtls: trustStore && { ...trustStore, bucket: Bucket.fromBucketName(scope, "TrustStore", trustStore.bucket) },
    });
  }

  /** It faces the internet, so it can change no claim or member, and can hand nothing off. */
  private connect({ storage, pipeline }: HttpsApiProps): void {
    const { role } = this.handler;
    const allow = (actions: string[], resources: string[], conditions?: Record<string, unknown>) =>
      role.addToPrincipalPolicy(new PolicyStatement({ actions, resources, conditions }));
    const { archive, table, key } = storage;
    pipeline.nameResources(this.handler);
    storage.allow(role, ["s3:GetObject"], archive, [RECEIVED, SENT, REFERENCE, HTTPS, POSTED]);
    storage.allow(role, ["s3:PutObject"], archive, [HTTPS, POSTED]);
    allow(["s3:ListBucket"], [archive.bucketArn]);
    allow(["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:Query"], [table.tableArn]);
    allow(["dynamodb:Query"], storage.indexArns);
    allow(["dynamodb:PutItem", "dynamodb:DeleteItem"], [table.tableArn], {
      "ForAllValues:StringLike": { "dynamodb:LeadingKeys": BATCH_PARTITIONS.map((name) => `${name}#*`) },
    });
    allow(["kms:Decrypt", "kms:GenerateDataKey"], [key.keyArn]);
    allow(["sqs:SendMessage"], [pipeline.intake.queue.queueArn]);
  }
}
