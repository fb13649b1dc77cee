import { randomBytes } from "node:crypto";
import {
  AdminAddUserToGroupCommand,
  AdminCreateUserCommand,
  AdminListGroupsForUserCommand,
  AdminRemoveUserFromGroupCommand,
  AdminUserGlobalSignOutCommand,
  type CognitoIdentityProviderClient,
  CreateGroupCommand,
} from "@aws-sdk/client-cognito-identity-provider";

const unless = (name: string) => (error: Error) => (error.name === name ? undefined : Promise.reject(error));

/** Those who may sign in to the console. */
export class Users {
  constructor(
    private readonly client: CognitoIdentityProviderClient,
    private readonly UserPoolId: string,
  ) {}

  /** Undefined if there is no such user. */
  async groupsOf(Username: string): Promise<string[] | undefined> {
    const command = new AdminListGroupsForUserCommand({ UserPoolId: this.UserPoolId, Username, Limit: 60 });
    const reply = await this.client.send(command).catch(unless("UserNotFoundException"));
    return reply && (reply.Groups ?? []).flatMap(({ GroupName }) => GroupName ?? []);
  }

  /** Cognito e-mails them a password for their first sign-in. */
  async invite(Username: string, email: string): Promise<void> {
    const UserAttributes = [{ Name: "email", Value: email }];
    // Its start has each kind of character that the pool demands.
    const TemporaryPassword = `Pg-1${randomBytes(12).toString("hex")}`;
    await this.client.send(
      new AdminCreateUserCommand({
        UserPoolId: this.UserPoolId,
        Username,
        UserAttributes,
        TemporaryPassword,
        DesiredDeliveryMediums: ["EMAIL"],
      }),
    );
  }

  /** Groups are made as they are needed, since a stack has no room for all that there could be. */
  async setGroups(Username: string, groups: readonly string[]): Promise<void> {
    const { client, UserPoolId } = this;
    const before = (await this.groupsOf(Username)) ?? [];
    const lost = before.filter((group) => !groups.includes(group));
    // First, since a second try would find nothing lost.
    if (lost.length > 0) await client.send(new AdminUserGlobalSignOutCommand({ UserPoolId, Username }));
    for (const GroupName of lost)
      await client.send(new AdminRemoveUserFromGroupCommand({ UserPoolId, Username, GroupName }));
    for (const GroupName of groups.filter((group) => !before.includes(group))) {
      await client.send(new CreateGroupCommand({ UserPoolId, GroupName })).catch(unless("GroupExistsException"));
      await client.send(new AdminAddUserToGroupCommand({ UserPoolId, Username, GroupName }));
    }
  }
}
