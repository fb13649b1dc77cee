import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Duration, Fn, Stack, Validations } from "aws-cdk-lib";
import { Certificate } from "aws-cdk-lib/aws-certificatemanager";
import * as cloudfront from "aws-cdk-lib/aws-cloudfront";
import { HttpOrigin, S3BucketOrigin } from "aws-cdk-lib/aws-cloudfront-origins";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import { BlockPublicAccess, Bucket, BucketEncryption } from "aws-cdk-lib/aws-s3";
import { BucketDeployment, CacheControl, Source } from "aws-cdk-lib/aws-s3-deployment";
import { Construct } from "constructs";
import { contentSecurityPolicy, type SiteSettings } from "../packages/pipeline/console/site.ts";
import { type ConsoleApi, cognitoUrlOf } from "./console-api.ts";
import { retainAs } from "./retention.ts";
import type { Storage } from "./storage.ts";

export interface ConsoleSettings {
  /** Its certificate is in ACM, in us-east-1. Without one, the console is at CloudFront's own address. */
  readonly domain?: { readonly name: string; readonly certificateArn: string };
  /** Of a web ACL for CloudFront, such as one that admits only the payer's addresses. */
  readonly webAclArn?: string;
  /** With false there is only the API, and the site is for you to serve. The default is true. */
  readonly site?: boolean;
}

const FILES = "ConsoleFiles";
const BUILT = fileURLToPath(new URL("../dist/console", import.meta.url));

/** The console's static files, and its API under the same address. */
export class ConsoleSite extends Construct {
  readonly distribution: cloudfront.Distribution;
  readonly url: string;

  constructor(
    scope: Construct,
    id: string,
    props: ConsoleSettings & { readonly api: ConsoleApi; readonly storage: Storage },
  ) {
    super(scope, id);
    const { api, storage, domain, webAclArn } = props;
    const stack = Stack.of(this);
    const signIn = cognitoUrlOf(this);
    const bucket = retainAs(
      FILES,
      new Bucket(this, "Files", {
        encryption: BucketEncryption.S3_MANAGED,
        blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
        enforceSSL: true,
        serverAccessLogsBucket: storage.accessLogs,
        serverAccessLogsPrefix: "console/",
      }),
    );
    const responseHeadersPolicy = new cloudfront.ResponseHeadersPolicy(this, "Headers", {
      securityHeadersBehavior: {
        contentSecurityPolicy: { contentSecurityPolicy: contentSecurityPolicy(signIn), override: true },
        contentTypeOptions: { override: true },
        referrerPolicy: { referrerPolicy: cloudfront.HeadersReferrerPolicy.NO_REFERRER, override: true },
        strictTransportSecurity: { accessControlMaxAge: Duration.days(365), override: true },
      },
    });
    this.distribution = new cloudfront.Distribution(this, "Distribution", {
      defaultRootObject: "index.html",
      domainNames: domain && [domain.name],
      certificate: domain && Certificate.fromCertificateArn(this, "Certificate", domain.certificateArn),
      webAclId: webAclArn,
      defaultBehavior: {
        origin: S3BucketOrigin.withOriginAccessControl(bucket),
        viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.REDIRECT_TO_HTTPS,
        responseHeadersPolicy,
      },
      additionalBehaviors: {
        "/api/*": {
          origin: new HttpOrigin(Fn.select(2, Fn.split("/", api.api.apiEndpoint))),
          viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.HTTPS_ONLY,
          allowedMethods: cloudfront.AllowedMethods.ALLOW_ALL,
          cachePolicy: cloudfront.CachePolicy.CACHING_DISABLED,
          originRequestPolicy: cloudfront.OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER,
          responseHeadersPolicy,
        },
      },
    });
    this.url = `https://${domain?.name ?? this.distribution.distributionDomainName}`;
    const acknowledged = {
      CFR1: "Analysts are known by their sign-in, not by their country.",
      CFR2: "A payer may give its own web ACL.",
      CFR3: "The site's files are public and hold no data. The API, which does, has access logs.",
      CFR4: "CloudFront's own certificate has no setting for this. With a domain, the least is TLS 1.2.",
    };
    for (const [rule, reason] of Object.entries(acknowledged))
      Validations.of(this.distribution).acknowledge({ id: `AwsSolutions-${rule}`, reason });

    // The CDK CLI asks for no bundles when it only lists or destroys stacks.
    if (!stack.bundlingRequired) return;
    if (!existsSync(BUILT))
      throw new Error("The console has not been built. Run `npm ci --include=dev`, or `npm run build`.");
    const settings: SiteSettings = { region: stack.region, clientId: api.client.userPoolClientId, signIn };
    const deployment = new BucketDeployment(this, "Deployment", {
      destinationBucket: bucket,
      sources: [Source.asset(BUILT), Source.jsonData("settings.json", settings)],
      cacheControl: [CacheControl.noCache()],
      logGroup: new LogGroup(this, "DeploymentLogs", { retention: RetentionDays.ONE_YEAR }),
    });
    acknowledgeCopier(deployment, bucket);
  }
}

/** CDK's own function that copies the files. It can reach only CDK's assets and the site's bucket. */
function acknowledgeCopier({ handlerRole }: BucketDeployment, bucket: Bucket): void {
  const stack = Stack.of(bucket);
  const copier = handlerRole.node.scope ?? handlerRole;
  const actions = ["GetBucket*", "GetObject*", "List*", "Abort*", "DeleteObject*"].map(
    (action) => `Action::s3:${action}`,
  );
  const [account, region] = [stack.account, stack.region].map((part, n) =>
    part.includes("Token") ? `<AWS::${n ? "Region" : "AccountId"}>` : part,
  );
  const assets = ["<AWS::Partition>", "aws"].map(
    (partition) =>
      `Resource::arn:${partition}:s3:::cdk-${stack.synthesizer.bootstrapQualifier}-assets-${account}-${region}/*`,
  );
  const site = `Resource::<${FILES}.Arn>/*`;
  const rules = [
    ...[...actions, ...assets, site].map((what) => `IAM5[${what}]`),
    "IAM4[Policy::arn:<AWS::Partition>:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole]",
    "L1",
  ];
  for (const rule of rules)
    Validations.of(copier).acknowledge({
      id: `AwsSolutions-${rule}`,
      reason: "It is CDK's own, and touches no patient data.",
    });
}
